import { hasData, NO_DATA } from './reference-data.js';

/** Runs once before the unit tests. */
export default function announce() {
  if (!hasData) console.warn(`\n${NO_DATA}\n`);
}
