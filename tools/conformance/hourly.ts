// The hourly model against ASHRAE 140's ranges and EnergyPlus's results for real homes.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import type { Audit, ModelId } from '../../src/lib/engine/audit/audit.js';
import { annualUseMMBtu } from '../../src/lib/engine/energy.js';
import { memoByKey } from '../../src/lib/engine/memo.js';
import { runBaseline } from '../../src/lib/engine/run.js';
import type { Climate } from '../../src/lib/engine/weather/climate.js';
import { readAudit, readClimate } from '../../src/lib/formats/read-file.js';
import { DATA } from '../../tests/support/reference-data.js';
import { median, outOf, percent, spread } from './figures.js';

const stations = memoByKey<Climate>(20);

export const epwClimate = (name: string): Climate =>
  stations(name, () => readClimate(readFileSync(`${DATA}/weather/epw/${name}`), name));

/** A reference file, with the EPW station that it names. */
export function hpxmlAudit(path: string): Audit {
  const { audit } = readAudit(readFileSync(`${DATA}/${path}`));
  return { ...audit, weather: { ...audit.weather, climate: epwClimate(audit.weather?.station ?? '') } };
}

export const rowsOf = (path: string) =>
  Papa.parse<Record<string, string>>(readFileSync(`${DATA}/${path}`, 'utf8'), {
    header: true,
    skipEmptyLines: true
  }).data;

/** Each test house's load in its own season, beside EnergyPlus's. */
export const ashrae140Loads = (model: ModelId, changes: Audit['building'] = {}) =>
  rowsOf('ashrae140/energyplus.csv').map((row) => {
    const [file = '', heating, cooling] = Object.values(row);
    const audit = hpxmlAudit(`ashrae140/${file}`);
    const { before } = runBaseline({ ...audit, building: { ...audit.building, ...changes } }, { model });
    return {
      name: file.replace('.xml', ''),
      ...(heating === 'N/A'
        ? { ours: before.coolingLoadMMBtu, theirs: Number(cooling) }
        : { ours: before.heatingLoadMMBtu, theirs: Number(heating) })
    };
  });

export function ashrae140Ranges(loads = ashrae140Loads('hourly')) {
  const loadOf = (name = '') => (name === '' ? 0 : (loads.find((each) => each.name === name)?.ours ?? NaN));
  return rowsOf('ashrae140/ranges.csv').map((row) => ({
    name: row.minus_case ? `${row.case} − ${row.minus_case}` : `${row.case}`,
    mmBtu: loadOf(row.case) - loadOf(row.minus_case),
    min: Number(row.min_mmbtu),
    max: Number(row.max_mmbtu)
  }));
}

export const realHomes = (model: ModelId = 'hourly') =>
  rowsOf('hpxml/real-homes/energyplus.csv').map((row) => {
    const { energy } = runBaseline(hpxmlAudit(`hpxml/real-homes/${row.file}`), { model }).before;
    return {
      name: `${row.file}`,
      heating: { ours: annualUseMMBtu(energy, 'heating'), theirs: Number(row.heating_energy_mmbtu) },
      cooling: { ours: annualUseMMBtu(energy, 'cooling'), theirs: Number(row.cooling_energy_mmbtu) },
      hotWater: { ours: annualUseMMBtu(energy, 'hotWater'), theirs: Number(row.hot_water_energy_mmbtu) }
    };
  });

/** Signed, over the homes that have that end use. */
export const errorsIn = (
  homes: ReturnType<typeof realHomes>,
  endUse: 'heating' | 'cooling' | 'hotWater'
): number[] =>
  homes.filter((home) => home[endUse].theirs > 0).map((home) => home[endUse].ours / home[endUse].theirs - 1);

export function printHourly(): void {
  const loads = ashrae140Loads('hourly');
  const ranges = ashrae140Ranges(loads);
  const isInside = ({ mmBtu, min, max }: (typeof ranges)[number]) => mmBtu >= min && mmBtu <= max;
  console.log(
    `\nhourly on the houses of ASHRAE 140, in MMBtu\n  Inside RESNET's ranges: ${outOf(ranges, isInside)}`
  );
  for (const range of ranges)
    console.log(
      `  ${range.name.padEnd(16)} ${range.mmBtu.toFixed(2).padStart(7)}  ${isInside(range) ? 'in' : 'OUTSIDE'} ${range.min} to ${range.max}`
    );
  console.log(`  Against EnergyPlus: ${spread(loads.map(({ ours, theirs }) => ours / theirs - 1))}`);
  const homes = realHomes();
  console.log(`\nhourly against EnergyPlus on ${homes.length} real homes`);
  for (const endUse of ['heating', 'cooling', 'hotWater'] as const) {
    const errors = errorsIn(homes, endUse);
    console.log(
      `  ${endUse.padEnd(9)} ${errors.length} homes, median error ${percent(median(errors.map(Math.abs)))}; signed, ${spread(errors)}`
    );
  }
}
