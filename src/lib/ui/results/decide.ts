// The auditor's decisions, as changes to an audit.
import type { Audit } from '$lib/engine/audit/audit.js';
import { decisions } from '$lib/engine/audit/job.js';
import type { Decision } from '$lib/report/decisions.js';
import { dollars } from '$lib/report/format.js';
import type { Change } from '$lib/engine/audit/changes.js';
import { parseNumber } from '../forms/parse-number.js';

/** A line of the results that a decision can be made on. */
export interface Decidable {
  readonly label: string;
  readonly parts: readonly {
    readonly id: string;
    readonly components: readonly string[];
    readonly costUsd: number;
    readonly calculatedCostUsd?: number | null;
  }[];
}

const PATH = ['decisions'];

/** What the results rest on: a finalized audit's frozen inputs, or else the audit itself. */
export const inputsBehind = (audit: Audit): Audit => (audit.final?.inputs as Audit | undefined) ?? audit;

export const deciding = (id: string, fields: Omit<Decision, 'id'>): Change[] => [
  { op: 'add', path: PATH, item: { id } },
  ...Object.entries(fields).map(([key, value]): Change => ({ op: 'set', path: [...PATH, id, key], value }))
];

/** Taking back a refusal leaves a cost that was set before it. */
export const takingBack = (decision: Decision): Change[] =>
  decision.declined && decision.costUsd !== undefined
    ? deciding(decision.id, { declined: undefined, reason: undefined })
    : [{ op: 'remove', path: PATH, item: decision }];

export function readCost(text: string): { costUsd: number } | { fault: string } {
  const [least, most] = decisions.fields.costUsd.limits;
  const costUsd = parseNumber(text.replace(/^\s*\$/, ''))?.value;
  return costUsd !== undefined && costUsd >= least && costUsd <= most
    ? { costUsd }
    : { fault: `Enter a cost from ${dollars(least, 2)} to ${dollars(most)}, such as 1,250.50.` };
}
