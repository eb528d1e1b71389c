import { NO_POSTGRES, POSTGRES_URL } from './databases.js';
import { hasData, NO_DATA } from './reference-data.js';

/** Runs once before the unit tests. */
export default function announce() {
  if (!POSTGRES_URL) console.warn(`\n${NO_POSTGRES}\n`);
  if (!hasData) console.warn(`\n${NO_DATA}\n`);
}
