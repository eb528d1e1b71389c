// The auditor's decisions, as changes to an audit.
import type { Audit } from '$lib/engine/audit/audit.js';
import { decisions } from '$lib/engine/audit/job.js';
import type { NotRecommended, PackageMeasure } from '$lib/engine/result.js';
import type { Decision, DecisionLine } from '$lib/report/topics/decisions.js';
import { dollars } from '$lib/report/format.js';
import type { Change } from '$lib/engine/audit/changes.js';
import { parseNumber } from '../forms/parse-number.js';

/** A line of the results that a decision can be made on. */
export interface Decidable {
  readonly label: string;
  /** The measure in the package that leaves no room for it. */
  readonly ruledOutBy?: string | null;
  readonly parts: readonly {
    readonly id: string;
    readonly components: readonly string[];
    readonly costUsd: number;
    readonly calculatedCostUsd?: number | null;
    readonly buyDownNeededUsd?: number | null;
  }[];
}

/** Opens the dialog for a measure, on one kind of decision. */
export type OnDecide = (measure: Decidable, opensOn: DecisionLine['kind']) => void;

export function decidable(measure: PackageMeasure | NotRecommended): Decidable {
  if ('parts' in measure) return measure;
  const { id = '', label, components, costUsd = 0, buyDownNeededUsd, ruledOutBy } = measure;
  return { label, ruledOutBy, parts: [{ id, components, costUsd, buyDownNeededUsd }] };
}

const PATH = ['decisions'];

/** What the results rest on: a finalized audit's frozen inputs, or else the audit itself. */
export const inputsBehind = (audit: Audit): Audit => (audit.final?.inputs as Audit | undefined) ?? audit;

export const deciding = (id: string, fields: Omit<Decision, 'id'>): Change[] => [
  { op: 'add', path: PATH, item: { id } },
  ...Object.entries(fields).map(([key, value]): Change => ({ op: 'set', path: [...PATH, id, key], value }))
];

const NOT_DECLINED = { declined: undefined, onlyThisLevel: undefined, forLimitUsd: undefined };
const CLEARED = {
  declined: { ...NOT_DECLINED, reason: undefined },
  cost: { costUsd: undefined, reason: undefined },
  buyDown: { buyDownUsd: undefined, buyDownPaidBy: undefined }
};

/** Whatever else was decided about the measure stays. */
export function takingBack(decision: Decision, kind: DecisionLine['kind']): Change[] {
  // A decline for a budget gives no reason of its own, so any reason is that of a cost.
  const cleared = decision.forLimitUsd !== undefined && kind === 'declined' ? NOT_DECLINED : CLEARED[kind];
  const left = { ...decision, ...cleared };
  return left.declined || left.costUsd !== undefined || left.buyDownUsd !== undefined
    ? deciding(decision.id, cleared)
    : [{ op: 'remove', path: PATH, item: decision }];
}

/** No buy-down may pass the cost, though it may be rounded up to the dollar. */
export function readBuyDown(text: string, costUsd: number): { buyDownUsd: number } | { fault: string } {
  const read = readCost(text);
  return 'costUsd' in read && read.costUsd <= Math.ceil(costUsd)
    ? { buyDownUsd: read.costUsd }
    : { fault: `Enter an amount from $0.01 to the measure's cost of ${dollars(costUsd, 2)}.` };
}

export function readCost(text: string): { costUsd: number } | { fault: string } {
  const [least, most] = decisions.fields.costUsd.limits;
  const costUsd = parseNumber(text.replace(/^\s*\$/, ''))?.value;
  return costUsd !== undefined && costUsd >= least && costUsd <= most
    ? { costUsd }
    : { fault: `Enter a cost from ${dollars(least, 2)} to ${dollars(most)}, such as 1,250.50.` };
}
