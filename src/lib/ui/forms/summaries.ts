// The line under a fold's title, which says what is in it while it is closed.
import { SIDES } from '$lib/engine/audit/multifamily/layout.js';
import { sum } from '$lib/engine/numbers.js';
import { valueText, type Surroundings } from '$lib/engine/spec/resolve.js';
import type { FieldSpec, Value, Values } from '$lib/engine/spec/spec.js';
import { inputText } from '$lib/report/input-text.js';
import { counted } from '../wording.js';
import { isContainer, type Placed } from './layout.js';

type Choices = Surroundings['choices'];

const MOST_VALUES = 5;
/** A figure in one of these says nothing without its label. */
const VAGUE_UNITS = [undefined, 'ft', 'in', '%', '$'];
const BY_SIDE = /^(front|right|back|left)(AreaFt2|Count)$/;

const textOf = (spec: FieldSpec, value: Value, choices: Choices) =>
  spec.kind === 'number' ? inputText(Number(value), spec.unit) : valueText(spec, value, choices);

/** Areas and counts that are entered side by side are given once, as their total. */
function totalOfSides(item: Values, suffix: string): string[] {
  const total = sum(SIDES, (side) => Number(item[side + suffix] ?? 0));
  if (total === 0) return [];
  return [suffix === 'Count' ? `${total} in all` : inputText(total, 'ft²')];
}

/** Bills are scaled by a sample, so that must show without opening the meter. */
const meterWords = ({ periods, sampledUnits, standsForUnits }: Values): string[] => [
  counted(Array.isArray(periods) ? periods.length : 0, 'bill'),
  ...(sampledUnits && standsForUnits
    ? [
        `a sample of ${counted(Number(sampledUnits), 'unit')}, standing for ${inputText(Number(standsForUnits))}`
      ]
    : [])
];

/** The first few things entered about an item, but for any that only repeats its name. */
export function itemSummary(fields: readonly Placed[], item: Values, choices: Choices): string {
  const main = fields.filter(({ key, spec }) => key !== 'name' && key !== 'notes' && !spec.part);
  const countIn = (unit: string | undefined) =>
    main.filter(({ spec }) => spec.kind === 'number' && spec.unit === unit).length;

  function words({ key, spec, path }: Placed): string[] {
    const [, side, suffix = ''] = BY_SIDE.exec(key) ?? [];
    if (side) return side === 'front' ? totalOfSides(item, suffix) : [];
    if (key === 'periods') return meterWords(item);
    const value = item[key] as Value | undefined;
    if (value === undefined || isContainer(spec) || spec.kind === 'series') return [];
    // A group of units is known by its check boxes alone.
    if (spec.kind === 'flag') return value && path[1] === 'levels' ? [spec.label] : [];
    const text = textOf(spec, value, choices);
    const needsLabel =
      spec.kind === 'number'
        ? VAGUE_UNITS.includes(spec.unit) || (spec.unit !== 'R' && countIn(spec.unit) > 1)
        : value === 'none';
    return [needsLabel ? `${spec.label}: ${text}` : text];
  }

  return main
    .flatMap(words)
    .filter((text) => text !== item.name)
    .slice(0, MOST_VALUES)
    .join(' · ');
}

/** What is entered in one part of a form. A measure that is switched on stands for the details under it. */
export function partSummary(fields: readonly Placed[], entered: Values, choices: Choices): string {
  const switches = fields.filter(({ spec }) => spec.kind === 'flag').map(({ key }) => key);
  return fields
    .flatMap(({ key, spec }) => {
      const value = entered[key] as Value | undefined;
      if (value === undefined || value === false || switches.some((each) => spec.when?.[each])) return [];
      if (isContainer(spec) || spec.kind === 'series' || spec.kind === 'flag') return spec.label;
      return `${spec.label}: ${textOf(spec, value, choices)}`;
    })
    .join(' · ');
}
