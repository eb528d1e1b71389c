import { readFileSync } from 'node:fs';
import { explainBaseline, explainMeasure, readAudit, runAudit } from '../../src/lib/index.js';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { BUFFALO_STATION, builtInClimate } from '../../src/lib/engine/weather/built-in.js';

export const SAMPLE_PATH = 'examples/buffalo-house.json';

export const sample = () => readAudit(readFileSync(SAMPLE_PATH)).audit;

export const buffalo = () => structuredClone(builtInClimate(BUFFALO_STATION));

/** The manual's sample house on the manual's model, with some of its parts replaced. */
export function manualHouse(building = {}, rest = {}) {
  const audit = sample();
  return { ...audit, model: 'neat-2003', building: { ...audit.building, ...building }, ...rest };
}

export const furnace = (fields = {}) => ({
  heatingSystems: [{ ...sample().building.heatingSystems[0], ...fields }]
});

/** Buffalo with its heating and cooling degree-hours exchanged and a dry, hot July, so that cooling measures apply. */
export function hotDryClimate() {
  const climate = buffalo();
  for (const { degreeHours: hours } of climate.months) {
    [hours.heatingDay, hours.coolingDay] = [hours.coolingDay.toReversed(), hours.heatingDay.toReversed()];
    [hours.heatingNight, hours.coolingNight] = [
      hours.coolingNight.toReversed(),
      hours.heatingNight.toReversed()
    ];
  }
  for (const { timeOfDay } of climate.months)
    timeOfDay.dryBulbF = timeOfDay.dryBulbF.map((value) => Math.min(value, 77));
  climate.months[6].timeOfDay.dryBulbF[3] = 100;
  climate.months[6].timeOfDay.wetBulbF[3] = 56;
  return { ...climate, design: { ...climate.design, coolingF: 105, coolingWetBulbF: 65 } };
}

/** The working of one measure on the house as it stands: no other passes, so none comes before it. */
export function alone(audit, id) {
  const library = { ...(audit.library ?? starterLibrary()), economics: { minimumSir: 100 } };
  const [working] = explainMeasure({ ...audit, library }, id);
  if (!working) {
    const { notRecommended } = runAudit({ ...audit, library }).package;
    throw new Error(
      `${id} was not weighed: ${notRecommended.find(({ kind }) => id.startsWith(kind))?.explanation}`
    );
  }
  return working;
}

export const saved = (working, endUse) =>
  working.savings.filter((each) => each.endUse === endUse).reduce((sum, each) => sum + each.mmBtuPerYear, 0);
export const used = ({ energy }, endUse) =>
  energy.filter((each) => each.endUse === endUse).reduce((sum, each) => sum + each.annualMMBtu, 0);
export const component = (working, id) => working.components.find((each) => each.id === id);
export const constant = (working, label) =>
  working.constants.find((each) => each.label.endsWith(label)).value;
export const months = (working, label) => working.monthly.find((each) => each.label === label).value;
export const uaOf = (audit, id) => component(explainBaseline(audit), id).uaBtuPerHrF;
