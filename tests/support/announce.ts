import { hasPdftotext, NO_PDFTOTEXT } from '../report/pdf-text.js';
import { NO_POSTGRES, POSTGRES_URL } from './databases.js';
import { hasWebKit, NO_WEBKIT } from './programs.js';
import { hasData, NO_DATA } from './reference-data.js';

/** Runs once before the unit tests. */
export default function announce({ name }) {
  // Each of Vitest's projects inherits this from the root, which has no name.
  if (name) return;
  const skips = [
    !POSTGRES_URL && NO_POSTGRES,
    !hasData && NO_DATA,
    !hasPdftotext && NO_PDFTOTEXT,
    !hasWebKit && NO_WEBKIT
  ].filter(Boolean);
  if (skips.length > 0) console.warn(`\n${skips.join('\n')}\n`);
}
