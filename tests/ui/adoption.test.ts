import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { adoptionRound } from '$lib/engine/adoption.js';
import { applyChanges } from '$lib/engine/audit/changes.js';
import { budgetCurve } from '$lib/engine/budget.js';
import { withinBudget } from '$lib/engine/economics/within-budget.js';
import { recordOf } from '$lib/engine/finalize.js';
import { outcomeOf } from '$lib/engine/outcome.js';
import { runAudit } from '$lib/engine/run.js';
import { reportOf } from '$lib/report/reports.js';
import {
  adoptedLimitUsd,
  adoptionOf,
  beforeAdopting,
  isPackageAt,
  lackedBy,
  measuresAt
} from '$lib/ui/analysis/adoption.js';
import { billedSample } from '../browser/billed-sample.js';

const sample = JSON.parse(readFileSync('examples/buffalo-house.json', 'utf8'));

async function adopted(audit, curve, point) {
  const adoption = await adoptionOf(audit, measuresAt(curve, point), point.costUsd, async (...round) =>
    adoptionRound(...round)
  );
  return applyChanges(audit, adoption.changes);
}

const installedIds = (audit) =>
  runAudit(audit).package.measures.flatMap(({ parts }) => parts.map(({ id }) => id));

test("the sample's best packages become the package to install, one adopted over another", async () => {
  const curve = budgetCurve(sample);
  let audit = sample;
  for (const point of curve.best.filter((_, index) => index % 5 === 0)) {
    audit = await adopted(audit, curve, point);
    const chosen = runAudit(audit).package;
    expect(installedIds(audit).sort()).toEqual(
      measuresAt(curve, point)
        .map(({ id }) => id)
        .sort()
    );
    expect(chosen.programCostUsd).toBeCloseTo(point.costUsd, 6);
    expect(chosen.savingsUsdPerYear).toBeCloseTo(point.savingsUsdPerYear, 6);
    expect(curve.best.filter((other) => isPackageAt(chosen, curve, other))).toEqual([point]);
    expect(beforeAdopting(audit)).toEqual(sample);
  }
});

test('a thinner insulation is adopted, and the client is not told that the attic was declined', async () => {
  const curve = budgetCurve(sample);
  const thinner = curve.best.findLast((point) =>
    measuresAt(curve, point).some(({ id }) => id.startsWith('attic') && !installedIds(sample).includes(id))
  );
  const audit = await adopted(sample, curve, thinner);
  expect(audit.decisions).toContainEqual(expect.objectContaining({ declined: true, onlyThisLevel: true }));
  const [client, monitor] = ['client', 'audit'].map((kind) =>
    JSON.stringify(reportOf(kind, recordOf(audit), undefined))
  );
  expect(client.match(/Insulate the attic/g)).toHaveLength(1);
  expect(monitor).toContain('It is not in the best package within $');
});

test("leaving a budget keeps the auditor's own cost and its reason", async () => {
  const wall = installedIds(sample).find((id) => id.startsWith('wall'));
  const quoted = { ...sample, decisions: [{ id: wall, name: 'Walls', costUsd: 100, reason: 'A quote' }] };
  const curve = budgetCurve(quoted);
  const audit = await adopted(quoted, curve, curve.best[0]);
  expect(installedIds(audit)).not.toContain(wall);
  expect(adoptedLimitUsd(audit)).toBe(curve.best[0].costUsd);
  expect(beforeAdopting(audit).decisions).toEqual([{ ...quoted.decisions[0], name: expect.any(String) }]);
});

test('a measure that the adjustment to the bills rules out is named', async () => {
  const billed = billedSample();
  const curve = budgetCurve(billed);
  const best = withinBudget(curve.best, Infinity);
  const { chosen } = outcomeOf(runAudit(await adopted(billed, curve, best)));
  expect(isPackageAt(chosen, curve, best)).toBe(false);
  expect(lackedBy(chosen, measuresAt(curve, best)).join()).toContain('Wall insulation');
});
