// The CIRA paper's own experiment, with our hourly model in DOE-2.1's place.
import type { Audit, ModelId } from '../../src/lib/engine/audit/audit.js';
import { explainBaseline } from '../../src/lib/engine/explain.js';
import { mean } from '../../src/lib/engine/numbers.js';
import { median, percent } from './figures.js';
import { ashrae140Loads, epwClimate, hpxmlAudit } from './hourly.js';

/** Near the paper's cities where a station is at hand (Washington, Minneapolis, Boise, Albuquerque, Portland), and others. */
const STATIONS = [
  'USA_MD_Baltimore-Washington.Intl.AP.724060_TMY3.epw',
  'USA_MN_Duluth.Intl.AP.727450_TMY3.epw',
  'USA_MT_Helena.Rgnl.AP.727720_TMY3.epw',
  'USA_CO_Denver.Intl.AP.725650_TMY3.epw',
  'USA_OR_Portland.Intl.AP.726980_TMY3.epw',
  'USA_NC_Charlotte-Douglas.Intl.AP.723140_TMY3.epw',
  'USA_NV_Las.Vegas-McCarran.Intl.AP.723860_TMY3.epw',
  'USA_TX_Dallas-Fort.Worth.Intl.AP.722590_TMY3.epw'
];

/** ASHRAE 140's ranch house, with its leakage left to the weather and both seasons on. */
function ranch(station: string, setbackF: number, plainSums: boolean): Audit {
  const audit = hpxmlAudit('ashrae140/L100AC.xml');
  const { operation, airLeakage } = audit.building ?? {};
  return {
    ...audit,
    weather: { climate: epwClimate(station) },
    building: {
      ...audit.building,
      plainSums,
      airLeakage: { ...airLeakage, steady: undefined },
      operation: {
        ...operation,
        seasons: undefined,
        heatingDayF: 70,
        heatingNightF: 70 - setbackF,
        coolingDayF: 78,
        coolingNightF: 78 + setbackF
      }
    }
  };
}

/** As in the paper, a month counts for its larger load only, and differences are shares of the mean hourly load. */
export function monthlyComparison(setbackF: number, plainSums = false) {
  const months = STATIONS.flatMap((station) => {
    const loadsOn = (model: ModelId) => {
      const { monthly } = explainBaseline(ranch(station, setbackF, plainSums), { model });
      return ['Heating load', 'Cooling load'].map(
        (label) => monthly.find((figure) => figure.label === label)?.value ?? []
      );
    };
    const [cira, hourly] = [loadsOn('cira'), loadsOn('hourly')];
    return (hourly[0] ?? []).map((heating, month) => {
      const season = heating > (hourly[1]?.[month] ?? 0) ? 0 : 1;
      return { season, cira: cira[season]?.[month] ?? NaN, hourly: hourly[season]?.[month] ?? NaN };
    });
  });
  const [heating, cooling] = [0, 1].map((season) => {
    const some = months.filter((month) => month.season === season);
    const shares = some.map(({ cira, hourly }) => (cira - hourly) / mean(some.map((month) => month.hourly)));
    return {
      months: some.length,
      mean: mean(shares),
      scatter: Math.sqrt(mean(shares.map((share) => (share - mean(shares)) ** 2)))
    };
  });
  return { heating, cooling };
}

export const medianDifference = (plainSums = false): number =>
  median(ashrae140Loads('cira', { plainSums }).map(({ ours, theirs }) => Math.abs(ours / theirs - 1)));

export function printCira(): void {
  for (const plainSums of [false, true]) {
    console.log(`\ncira${plainSums ? ", with the paper's plain sums" : ''}`);
    console.log(
      `  Median difference from EnergyPlus on the houses of ASHRAE 140: ${percent(medianDifference(plainSums))}`
    );
    for (const setbackF of [0, 5]) {
      for (const [season, figures] of Object.entries(monthlyComparison(setbackF, plainSums)))
        console.log(
          `  Against hourly, ${season}, ${setbackF} °F setback, ${figures?.months} months: ${percent(figures?.mean ?? NaN)} ± ${percent(figures?.scatter ?? NaN)}`
        );
    }
  }
}
