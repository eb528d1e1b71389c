import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../src/lib/engine/audit/changes.js';
import { finalRecord, recordOf } from '../../src/lib/engine/finalize.js';
import { libraryChanges } from '../../src/lib/engine/library/library-changes.js';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { runAudit } from '../../src/lib/engine/run.js';
import { readLibrary } from '../../src/lib/formats/library/read.js';
import { REPORT_KINDS } from '../../src/lib/report/kinds.js';
import { measuresCsv } from '../../src/lib/report/measures-csv.js';
import { plainText } from '../../src/lib/report/plain-text.js';
import { reportOf } from '../../src/lib/report/reports.js';
import { placeAt } from '../../src/lib/sync/describe.js';
import { sample } from '../support/houses.js';
import { smallBuilding } from '../support/multifamily.js';

function retrofitted(more = {}, wall = {}) {
  const { walls, windows, waterHeaters } = smallBuilding().multifamily;
  return smallBuilding(
    {
      walls: [{ ...walls[0], name: 'Siding', addCavity: true, ...wall }],
      windows: [{ ...windows[0], replace: true, replaceAdjustmentUsd: 30_000 }],
      waterHeaters: [{ ...waterHeaters[0], wrap: true }]
    },
    more
  );
}
const windowsIn = (lines) => lines.find(({ kind }) => kind === 'mfWindowReplacement');
function leveraged(more = {}) {
  const { id, buyDownNeededUsd } = windowsIn(runAudit(retrofitted()).package.notRecommended);
  return retrofitted({
    decisions: [{ id, buyDownUsd: buyDownNeededUsd, buyDownPaidBy: 'Landlord' }],
    ...more
  });
}
const textOf = (kind, record) => JSON.stringify(reportOf(kind, record, undefined));

describe('the three runs', { timeout: 30_000 }, () => {
  test('the buy-down that is said to be needed brings the measure in at the minimum SIR', () => {
    const line = windowsIn(runAudit(leveraged()).package.measures);
    expect(line.sir).toBeLessThan(1);
    expect(line.programSir).toBeCloseTo(1, 4);
  });

  test("the package's increments add up to use before less use after, by fuel and end use", () => {
    const { before, after, package: chosen } = runAudit(leveraged());
    const of = (uses, { fuel, endUse }) => uses.find((use) => use.fuel === fuel && use.endUse === endUse);
    expect(chosen.measures).toHaveLength(3);
    for (const use of before.energy)
      expect(of(chosen.savings, use)?.mmBtuPerYear ?? 0).toBeCloseTo(
        use.annualMMBtu - of(after.energy, use).annualMMBtu,
        6
      );
  });

  test('a measure alone saves what it does in an audit that has no other', () => {
    const { windows } = retrofitted().multifamily;
    const only = windowsIn(runAudit(smallBuilding({ windows })).package.notRecommended);
    expect(windowsIn(runAudit(leveraged()).alone.measures).savingsUsdPerYear).toBeCloseTo(
      only.savingsUsdPerYear,
      6
    );
  });

  test("the average-cost warning goes by the program's cost for each unit", () => {
    const perUnitUsd = runAudit(leveraged()).package.programCostUsd / 8;
    const warns = (averageCostUsd) =>
      runAudit(leveraged({ library: { ...starterLibrary(), economics: { averageCostUsd } } })).warnings.some(
        (text) => text.includes('on average')
      );
    expect([warns(perUnitUsd - 1), warns(perUnitUsd + 1)]).toEqual([true, false]);
  });

  test('the crew gets square feet of insulation that is priced by ft² × R', () => {
    const library = starterLibrary();
    const costs = library.costs.map((cost) =>
      cost.per === 'ft2' ? { ...cost, per: 'ft2R', materialUsdPerUnit: 0.01, laborUsdPerUnit: 0.01 } : cost
    );
    const byArea = runAudit(retrofitted()).package.materials.find(({ unit }) => unit === 'ft²');
    const record = recordOf(retrofitted({ library: { ...library, costs } }));
    expect(record.result.package.materials.map(({ unit }) => unit)).toContain('ft² × R');
    expect(textOf('work-order', record)).toContain(
      `"${Math.round(byArea.quantity).toLocaleString('en-US')} ft²"`
    );
    expect(textOf('work-order', record)).not.toContain('× R');
  });

  test('the reports name the payer and the work, and speak of no house', () => {
    const record = recordOf(leveraged());
    for (const text of [
      textOf('client', record),
      textOf('audit', record),
      measuresCsv(record),
      plainText('', record.result)
    ])
      expect(text).toContain('Landlord');
    expect(textOf('work-order', record)).toContain('Blown cellulose');
    expect(textOf('work-order', record)).not.toContain('$');
    for (const kind of REPORT_KINDS)
      expect(textOf(kind, record)).not.toMatch(/\bhouse\b|your home|undefined|NaN/i);
  });
});

describe('libraries', () => {
  const cost = (id, name) => ({
    id,
    name,
    measure: 'mfWallCavityInsulation',
    per: 'ft2',
    lifeYears: 20,
    materialUsdPerUnit: 1
  });
  const libraryWith = (...costs) => ({ ...starterLibrary(), costs });
  const read = async (text, before) => (await readLibrary(new Blob([text]), before)).library.costs;

  test('a chosen cost follows its name into another library, or else is cleared', () => {
    const audit = retrofitted({ library: libraryWith(cost('a', 'Dense pack')) }, { addCavityCostId: 'a' });
    const chosenIn = (library) =>
      applyChanges(audit, libraryChanges(audit, library).changes).multifamily.walls[0].addCavityCostId;
    expect(chosenIn(libraryWith(cost('a', 'Foam'), cost('b', 'Dense pack')))).toBe('b');
    expect(chosenIn(libraryWith(cost('c', 'Foam')))).toBeUndefined();
    expect(libraryChanges(audit, libraryWith()).notes).toContain(
      'This library has no costs for multifamily measures.'
    );
  });

  test('a house keeps no multifamily cost', () => {
    const { changes } = libraryChanges(sample(), starterLibrary());
    const final = finalRecord({ ...sample(), library: starterLibrary() }, '2020-01-01T00:00:00.000Z');
    expect(JSON.stringify([changes, final])).not.toContain('"mf');
  });

  test('a spreadsheet gives units in words, and rows without ids keep them by name', async () => {
    const rows = `Measure,Name,Life,Other,Unit
mfWallCavityInsulation,Foam,20,0.1,Square Foot per R-value
mfWallCavityInsulation,Dense pack,20,,`;
    expect(await read(rows, libraryWith(cost('a', 'Dense pack'), cost('b', 'Foam')))).toMatchObject([
      { id: 'b', per: 'ft2R', otherUsdPerUnit: 0.1 },
      { id: 'a', per: 'ft2' }
    ]);
  });

  test.each([
    ['', 'a value is needed'],
    ['united inch', 'is not a unit that this measure is priced in']
  ])('a new cost per "%s" is refused', (unit, cause) =>
    expect(read(`Measure,Life,Unit\nmfWallCavityInsulation,20,${unit}`, libraryWith())).rejects.toThrow(cause)
  );
});

test("sync names a building's fields as its forms do", () => {
  const place = placeAt(['multifamily', 'walls', 'wall', 'addCavityCostId'], retrofitted());
  expect(place.label).toBe('Siding: Add cavity insulation: library cost');
  expect(place.inWords('mfWallCavityInsulation-1')).toBe('Add cavity insulation to walls');
});
