import { extname } from 'node:path';
import { InputError } from '../lib/engine/input-error.js';
import { reviewAudit } from '../lib/engine/review.js';
import { writeAudit } from '../lib/formats/audit-file.js';
import { aboutFile, complain, writeWhole } from './files.js';
import { missingWeatherAdvice, WeatherSource } from './weather-source.js';

/** An incomplete audit converts too, with a warning for each thing that it lacks. */
export function convert(input: string, output: string, flags: { readonly weather?: string }): void {
  if (extname(output).toLowerCase() !== '.json')
    throw new InputError(`${output}: The name must end in .json, for a Sillbox audit.`);
  const { audit, images, warnings } = aboutFile(input, () =>
    new WeatherSource(flags.weather).readAudit(input)
  );
  aboutFile(output, () => writeWhole(output, writeAudit(audit, images)));
  const findings = reviewAudit(audit).findings.map(
    ({ path, message }) => (path[0] === 'weather' && missingWeatherAdvice(audit)) || message
  );
  for (const warning of [...warnings, ...findings]) complain(`${input}: Warning: ${warning}`);
}
