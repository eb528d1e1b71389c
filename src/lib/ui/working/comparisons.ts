// The figures behind a saving, before and after its measure.
import type { Working } from '$lib/engine/models/model.js';
import { sum } from '$lib/engine/numbers.js';
import { pairedRows, type ComparisonRow } from '$lib/report/topics/comparison.js';

export function componentComparison(
  before: Working,
  after: Working,
  key: 'uaBtuPerHrF' | 'solarApertureFt2'
): ComparisonRow[] {
  const total = ({ components }: Working) => sum(components, (component) => component[key]);
  return [
    ...pairedRows(before.components, after.components, ({ type, id }) => `${type}/${id}`).map(
      ({ either, left, right }) => ({
        label: either.name,
        decimals: 2,
        before: left?.[key],
        after: right?.[key]
      })
    ),
    { label: 'Whole building', decimals: 2, before: total(before), after: total(after), isTotal: true }
  ];
}

export const constantComparison = (before: Working, after: Working): ComparisonRow[] =>
  pairedRows(before.constants, after.constants, ({ label }) => label).map(({ either, left, right }) => ({
    ...either,
    before: left?.value,
    after: right?.value
  }));
