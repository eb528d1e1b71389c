import type { Audit } from '../engine/audit/audit.js';
import { starterLibrary } from '../engine/library/starter.js';
import { climateOf } from '../engine/review.js';

/** Keeps each list of numbers on one line, so that a climate does not run to a thousand. */
const compact = (json: string) =>
  json.replace(/\[\n(?:\s*-?[\d.e+-]+,?\n)+\s*\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '));

/** An audit as the text of a file that runs anywhere: it carries its climate and its library. */
export function writeAudit(audit: Audit): string {
  const { format, formatVersion, weather, library = starterLibrary(), ...rest } = audit;
  const whole = {
    format,
    formatVersion,
    ...rest,
    library,
    weather: { ...weather, climate: climateOf(audit) }
  };
  return `${compact(JSON.stringify(whole, undefined, 2))}\n`;
}
