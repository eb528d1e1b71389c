// The NEAT manual's sample house, as it stands and with its two measures.
import { readFileSync } from 'node:fs';
import { candidatesOf, studyOf } from '../../src/lib/engine/study.js';
import type { Building } from '../../src/lib/engine/subject.js';
import type { Climate } from '../../src/lib/engine/weather/climate.js';
import { readAudit } from '../../src/lib/formats/read-file.js';
import { percent, relativeError } from './figures.js';

/** With the built-in Buffalo climate, unless another is given. */
export function appendixA(climate?: Climate) {
  const { audit } = readAudit(readFileSync(new URL('../../examples/buffalo-house.json', import.meta.url)));
  const study = studyOf({ ...audit, weather: { ...audit.weather, climate } }, 'neat-2003');
  const { candidates } = candidatesOf(study);
  const withMeasure = (house: Building, kind: string) =>
    candidates.find(({ measure }) => measure.kind === kind)?.apply(house, []) ?? house;
  const stage = (name: string, printedMMBtu: number, house: Building) => ({
    name,
    printedMMBtu,
    working: { ...study.model.evaluate(house), ...study.model.explain(house) }
  });
  const withAttic = withMeasure(study.audit.building, 'atticR19');
  return [
    stage('As found', 101.81, study.audit.building),
    stage('With R-19 attic', 63.9, withAttic),
    stage('With attic and walls', 46.1, withMeasure(withAttic, 'wallInsulation'))
  ];
}

export function printAppendixA(): void {
  console.log("neat-2003 against the manual's Appendix A, heating load in MMBtu");
  for (const { name, printedMMBtu, working } of appendixA()) {
    console.log(
      `  ${name.padEnd(20)} ${working.heatingLoadMMBtu.toFixed(2)} against ${printedMMBtu.toFixed(2)} (${percent(relativeError(working.heatingLoadMMBtu, printedMMBtu), 2)})`
    );
  }
}
