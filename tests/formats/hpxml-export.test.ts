import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { parseXml } from '../../src/lib/formats/xml/read.js';
import {
  calibrate,
  readAudit,
  runAudit,
  runBaseline,
  withCalibration,
  writeHpxml
} from '../../src/lib/index.js';
import { anyAudit } from '../support/arbitrary-house.js';
import { withBills } from '../support/billed.js';
import { sample } from '../support/houses.js';
import { DATA, hasData } from '../support/reference-data.js';

const generated = fc.sample(anyAudit(), { numRuns: 25, seed: 6 });

/** Every `step`th file of a folder, in Buffalo. */
const auditsIn = (folder, ending, step) =>
  readdirSync(join(DATA, folder))
    .filter((name) => name.endsWith(ending))
    .filter((_, index) => index % step === 0)
    .map((name) => ({
      ...readAudit(readFileSync(join(DATA, folder, name))).audit,
      name,
      weather: { station: 'builtin:buffalo' }
    }));

/** Returns the export. The hourly model is slower, and may be spared. */
function expectSameLoads(audit, models = ['neat', 'hourly']) {
  const { text } = writeHpxml(audit);
  const back = { ...readAudit(text).audit, weather: audit.weather };
  for (const model of models) {
    const [before, after] = [audit, back].map((each) => runBaseline(each, { model }).before);
    for (const load of ['heatingLoadMMBtu', 'coolingLoadMMBtu'])
      expect(Math.abs(after[load] - before[load]), `${audit.name} on ${model}: ${load}`).toBeLessThanOrEqual(
        0.01 * before[load]
      );
  }
  return text;
}

test('the sample comes back with the same loads, station and package', () => {
  const { audit } = readAudit(expectSameLoads(sample()));
  const linesOf = (each) =>
    runAudit(each).package.measures.map(({ kind, components, costUsd }) => [
      kind,
      components,
      Math.round(costUsd)
    ]);
  expect(linesOf(audit)).toEqual(linesOf(sample()));
});

test('generated houses come back with the same loads', () => {
  generated.forEach((audit, index) => expectSameLoads(audit, index < 5 ? undefined : ['neat']));
});

test('the project lists the package, and the proposed building has it installed', () => {
  const chosen = runAudit(sample()).package;
  const root = parseXml(writeHpxml(sample()).text);
  const measures = root.all('Project/ProjectDetails/Measures/Measure');
  const savedUsd = (measure) =>
    measure
      .all('EnergySavingsInfo/FuelSavings')
      .reduce((sum, fuel) => sum + fuel.signed('TotalDollarSavings'), 0);
  expect(
    measures.map((measure) => [measure.text('MeasureCode'), measure.number('Cost'), savedUsd(measure)])
  ).toEqual(
    chosen.measures.map(({ kind, costUsd, savingsUsdPerYear }) => [
      kind,
      expect.closeTo(costUsd, 1),
      expect.closeTo(savingsUsdPerYear, 1)
    ])
  );
  const [existing, proposed] = root
    .all('Building')
    .map((each) => each.number('BuildingDetails/Enclosure/Walls/Wall/Insulation/AssemblyEffectiveRValue'));
  expect(proposed).toBeGreaterThan(existing + 5);
});

test('a calibrated audit gives the calibrated package, and the house as it was entered', () => {
  const entered = withBills(sample(), runBaseline(sample()).before.energy, { noise: () => 0.75 });
  const audit = withCalibration(entered, calibrate(entered));
  const [plain, fitted] = [entered, audit].map((each) => parseXml(writeHpxml(each).text));
  const savedUsd = (root) =>
    root
      .all('Project/ProjectDetails/EnergySavingsInfo/FuelSavings')
      .reduce((sum, fuel) => sum + fuel.signed('TotalDollarSavings'), 0);
  const chosen = runAudit(audit).package;
  expect(
    fitted.all('Project/ProjectDetails/Measures/Measure').map((each) => each.text('MeasureCode'))
  ).toEqual(chosen.measures.map(({ kind }) => kind));
  expect(savedUsd(fitted)).toBeCloseTo(chosen.savingsUsdPerYear, 1);
  expect(savedUsd(fitted)).toBeLessThan(0.95 * savedUsd(plain));
  const [back, plainBack] = [audit, entered].map((each) => readAudit(writeHpxml(each).text).audit);
  expect(back.building).toEqual(plainBack.building);
  expect(back.calibration).toBeUndefined();
});

test("another program's change to a standard element is what is read", () => {
  const text = writeHpxml(sample()).text.replace(/(<Walls>[^]*?<AssemblyEffectiveRValue>)[\d.]+/, '$121');
  expect(readAudit(text).audit.building.walls[0].assemblyR).toBe(21);
});

const job = {
  clientName: 'A <b> & "C"',
  street: '1 Rue d’Été ]]>',
  zipCode: '05401',
  notes: 'One\r\n</Sillbox>\u0007two'
};
const bills = {
  adjustSavings: true,
  meters: [
    {
      id: 'm',
      fuel: 'naturalGas',
      unit: 'therms',
      baseLoadPerMonth: 20,
      periods: [{ id: 'b', start: '2024-01-01', end: '2024-02-01', usage: 210 }]
    }
  ]
};

test('text stays text, and bills come back', () => {
  const { audit } = readAudit(writeHpxml({ ...sample(), job, bills }).text);
  expect(audit.job).toEqual({ ...job, notes: 'One\r\n</Sillbox> two' });
  expect(audit.bills).toMatchObject({
    adjustSavings: true,
    meters: [{ baseLoadPerMonth: 20, periods: [{ start: '2024-01-01', usage: 210 }] }]
  });
});

test('without weather there is no project, and an incomplete house is refused', () => {
  const { text, warnings } = writeHpxml({ ...sample(), weather: undefined });
  expect(text).not.toContain('<Project>');
  expect(warnings).toEqual([expect.stringContaining('no weather')]);
  expect(() =>
    writeHpxml({ ...sample(), building: { ...sample().building, floorAreaFt2: undefined } })
  ).toThrow('Floor area is missing');
});

describe.skipIf(!hasData)('with the reference data', () => {
  test('imported houses and NEAT cases keep their loads, and all exports are valid HPXML 4.2', async () => {
    const audits = [
      ...auditsIn('ashrae140', '.xml', 25),
      ...auditsIn('hpxml/real-homes', '.xml', 6),
      ...auditsIn('hpxml/with-bills', '.xml', 11),
      ...auditsIn('hpxml/older-versions', '.xml', 2),
      ...auditsIn('neat/cases', '.input.json', 10)
    ];
    const texts = [
      ...audits.map((audit) => expectSameLoads(audit)),
      ...[{ ...sample(), job, bills }, ...generated].map((audit) => writeHpxml(audit).text)
    ];
    const { errors, valid } = await validateXML({
      xml: texts.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
      schema: readFileSync(join(DATA, 'hpxml/HPXML.xsd'), 'utf8'),
      maxMemoryPages: 4096
    });
    expect(errors.map(({ message }) => message)).toEqual([]);
    expect(valid).toBe(true);
  }, 120_000);
});
