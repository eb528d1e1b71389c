import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Public weather files, audits and results, kept beside the checkout and never in it. */
export const DATA = fileURLToPath(new URL('../../../shared/data', import.meta.url));

export const hasData = existsSync(DATA);

export const NO_DATA = 'The reference data is not in ../shared/data, so the tests that read it are skipped.';
