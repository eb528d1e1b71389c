import type { Printer } from '$workers/pdf.js';
import { oneJobClient } from '../workers/worker-client.js';

const withPrinter = oneJobClient<Printer>(
  () => new Worker(new URL('../../../../workers/pdf.ts', import.meta.url), { type: 'module' }),
  'The PDF maker stopped unexpectedly. Try again, or use Print.'
);

export const pdfOf = (...request: Parameters<Printer['pdfOf']>): ReturnType<Printer['pdfOf']> =>
  withPrinter((printer) => printer.pdfOf(...request));
