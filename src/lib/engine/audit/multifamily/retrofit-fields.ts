import { flag, number, reference } from '../../spec/builders.js';
import type { Condition } from '../shared-fields.js';

/** What a reference to one of a measure's library costs is `to`. */
export const costChoice = (kind: string): string => `cost/${kind}`;

/** The two fields that price one measure on one component: `<prefix>CostId` and `<prefix>AdjustmentUsd`. */
export function costFields<const Prefix extends string>(
  prefix: Prefix,
  kind: string,
  label: string,
  condition: Condition
) {
  const costId = reference(`${label}: library cost`, {
    to: costChoice(kind),
    part: 'retrofit',
    help: "If blank, the library's first for this measure.",
    ...condition
  });
  const adjustment = number(`${label}: cost adjustment`, {
    unit: '$',
    part: 'retrofit',
    limits: [-10_000_000, 10_000_000],
    plausible: [-20_000, 500_000],
    help: "For the whole job, on top of the library's cost. A credit is negative.",
    ...condition
  });
  return { [`${prefix}CostId`]: costId, [`${prefix}AdjustmentUsd`]: adjustment } as Record<
    `${Prefix}CostId`,
    typeof costId
  > &
    Record<`${Prefix}AdjustmentUsd`, typeof adjustment>;
}

/** For the fields that describe a measure, which are asked for once it is switched on. */
export const onceOn = (key: string) => ({ part: 'retrofit', when: { [key]: [true] } }) as const;

/** A measure's switch, the fields that describe the work while it is on, and its price. */
export function retrofitFields<const Switch extends string, Described>(
  key: Switch,
  { kind, label, help }: { kind: string; label: string; help?: string },
  describe: (on: ReturnType<typeof onceOn>) => Described,
  condition: Condition = {}
) {
  const on = onceOn(key);
  const toggle = flag(label, { part: 'retrofit', help, ...condition });
  return {
    ...({ [key]: toggle } as Record<Switch, typeof toggle>),
    ...describe(on),
    ...costFields(key, kind, label, on)
  };
}
