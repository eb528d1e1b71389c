import type { Fields, NumberSpec, Values } from '../../../engine/spec/spec.js';
import type { Remarks } from './remarks.js';

const NEAR_SHARE = 0.25;
const SIZES = ['ft²', 'ft', 'in', 'cfm', 'kBtu/h', 'h/day'];

/** The limit that a value just misses. A size that is merely tiny misses narrowly too. */
function limitNear(value: number, { limits: [min, max], unit = '' }: NumberSpec): number | undefined {
  if (value > max) return value <= max * (1 + NEAR_SHARE) ? max : undefined;
  return value < min && (SIZES.includes(unit) || value >= min * (1 - NEAR_SHARE)) ? min : undefined;
}

/**
 * Other programs allow a little more than an audit does. What is far outside is likelier a mistake, and stays for the
 * audit's own checks to name.
 */
export function withinLimits<Part extends object>(part: Part, fields: Fields, remarks: Remarks): Part {
  const { name } = part as Values;
  const entries = Object.entries(part).map(([key, value]: [string, unknown]) => {
    const spec = fields[key];
    if (value === undefined || !spec) return [key, value];
    if (spec.kind === 'group') return [key, withinLimits(value as Values, spec.fields, remarks)];
    if (spec.kind === 'list')
      return [key, (value as Values[]).map((item) => withinLimits(item, spec.fields, remarks))];
    const limit = spec.kind === 'number' ? limitNear(value as number, spec) : undefined;
    if (limit !== undefined)
      remarks.add(
        'approximated',
        `"${spec.label}"${name ? ` of ${String(name)}` : ''}, as the audit's limit of ${limit}`
      );
    return [key, limit ?? value];
  });
  return Object.fromEntries(entries) as Part;
}
