// A place in an audit and the value there, in the words of the forms.
import { auditSpec, type Audit } from '../engine/audit/audit.js';
import { resolveAudit } from '../engine/review.js';
import { itemName, valueText } from '../engine/spec/resolve.js';
import type { Path, Spec, Value, Values } from '../engine/spec/spec.js';
import { lastDateOf } from '../engine/weather/actual.js';
import { specOf } from './shape.js';

export interface Place {
  /** Such as "North wall: Gross area". */
  readonly label: string;
  /** Whether it is a component or the like, and not a field. */
  readonly isItem: boolean;
  inWords(value: unknown): string;
}

const WHOLE_VALUES: Readonly<Record<string, [label: string, inWords: (value: unknown) => string]>> = {
  weather: [
    'Weather',
    (value) => {
      const weather = value as Audit['weather'];
      return weather?.climate?.name ?? weather?.station ?? 'None';
    }
  ],
  actualWeather: [
    'Actual weather',
    (value) =>
      (value as Audit['actualWeather'])
        ?.map((record) => `${record.place}, ${record.start} to ${lastDateOf(record)}`)
        .join('; ') || 'None'
  ],
  final: [
    'Finalizing',
    (value) => (value ? 'Finalized, with its reports frozen as they were' : 'Not finalized')
  ],
  signature: [
    'Signature',
    (value) => (value ? `Signed by ${(value as Audit['signature'])?.name ?? 'the client'}` : 'Not signed')
  ]
};

function fieldInWords(spec: Spec | undefined, value: unknown, audit: Audit): string {
  if (spec?.kind === 'flag') return value ? 'Yes' : 'No';
  if (value === undefined) return 'Blank';
  if (spec?.kind === 'series') return (value as number[]).join(', ');
  if (!spec || 'fields' in spec) return JSON.stringify(value);
  return valueText(spec, value as Value, spec.kind === 'reference' ? resolveAudit(audit).choices : {});
}

/** A conflict's value is not checked against its field, and another program may have sent anything. */
const orAsJson = (inWords: Place['inWords']) => (value: unknown) => {
  try {
    return inWords(value);
  } catch {
    return JSON.stringify(value);
  }
};

/** Components take their names from the first of the audits that has them. */
export function placeAt(path: Path, ...audits: [Audit, ...Audit[]]): Place {
  const item = (label: string): Place => ({
    label,
    isItem: true,
    inWords: (value) => (value ? 'Kept' : 'Deleted')
  });
  if (path[0] === undefined) return item('The whole audit');
  if (Object.hasOwn(WHOLE_VALUES, path[0])) {
    const [label, inWords] = WHOLE_VALUES[path[0]] as (typeof WHOLE_VALUES)[string];
    return { label, isItem: false, inWords: orAsJson(inWords) };
  }
  let spec: Spec | undefined = auditSpec;
  let nodes: unknown[] = audits;
  let inItem = false;
  const labels: string[] = [];
  for (const step of path) {
    if (spec?.kind === 'list' && !inItem) {
      const lists = nodes.map((node) => (node ?? []) as readonly Values[]);
      const list = lists.find((items) => items.some(({ id }) => id === step)) ?? [];
      const index = list.findIndex(({ id }) => id === step);
      const found = list[index];
      labels.splice(-1, 1, found ? itemName(spec, found, index) : `${spec.itemLabel} (deleted)`);
      nodes = lists.map((items) => items.find(({ id }) => id === step));
      inItem = true;
    } else {
      spec = spec && 'fields' in spec ? specOf(spec.fields, step) : undefined;
      nodes = nodes.map((node) => (node as Values | undefined)?.[step]);
      inItem = false;
      if (step !== 'building' && step !== 'multifamily') labels.push(spec?.label ?? step);
    }
  }
  const label = labels.join(': ') || (spec?.label ?? '');
  return inItem
    ? item(label)
    : { label, isItem: false, inWords: orAsJson((value) => fieldInWords(spec, value, audits[0])) };
}
