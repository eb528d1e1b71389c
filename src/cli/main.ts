#!/usr/bin/env node
import { causeOf, complain } from './files.js';
import { program } from './program.js';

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
