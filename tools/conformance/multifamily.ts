// The multifamily model against EnergyPlus, on a six-unit building read from HPXML.
import { annualUseMMBtu } from '../../src/lib/engine/energy.js';
import { once } from '../../src/lib/engine/memo.js';
import { runBaseline } from '../../src/lib/engine/run.js';
import { percent, relativeError } from './figures.js';
import { hpxmlAudit, rowsOf } from './hourly.js';

const FILE = 'base-bldgtype-mf-whole-building.xml';
const COLUMNS = {
  heating: 'heating_energy_mmbtu',
  cooling: 'cooling_energy_mmbtu',
  hotWater: 'hot_water_energy_mmbtu'
} as const;

const run = once(() => runBaseline(hpxmlAudit(`hpxml/multifamily/${FILE}`)).before);

const reference = (column: string) =>
  Number(rowsOf('hpxml/multifamily/energyplus.csv').find(({ file }) => file === FILE)?.[column]);

/** In MMBtu a year. */
export const sixUnitBuilding = () =>
  (['heating', 'cooling', 'hotWater'] as const).map((endUse) => ({
    endUse,
    ours: annualUseMMBtu(run().energy, endUse),
    theirs: reference(COLUMNS[endUse])
  }));

export function printMultifamily(): void {
  const line = (label: string, ours: number, theirs: number) =>
    console.log(
      `  ${label.padEnd(28)} ${ours.toFixed(2)} against ${theirs.toFixed(2)} (${percent(relativeError(ours, theirs))})`
    );
  console.log('\nhourly against EnergyPlus on a six-unit building, in MMBtu');
  for (const { endUse, ours, theirs } of sixUnitBuilding()) line(endUse, ours, theirs);
  const [ourLoad, theirLoad] = [run().coolingLoadMMBtu, reference('cooling_delivered_mmbtu')];
  line('cooling load', ourLoad, theirLoad);
  line(
    'cooling energy per MMBtu',
    annualUseMMBtu(run().energy, 'cooling') / ourLoad,
    reference(COLUMNS.cooling) / theirLoad
  );
}
