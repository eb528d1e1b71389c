#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { causeOf, complain } from './files.js';
import { program } from './program.js';

/** A folder of the package, beside the one that this command is built into. */
const shipped = (folder: string) => fileURLToPath(new URL(`../${folder}`, import.meta.url));
program.addHelpText('after', `\nExamples: ${shipped('examples')}\nManual:   ${shipped('docs')}`);

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  complain(causeOf(error));
  process.exitCode = 1;
}
