import { wrap } from 'comlink';
import type { Printer } from '$workers/pdf.js';

/** Far longer than the calculator is given: many photos take a slow tablet a while. */
const PATIENCE_MS = 180_000;

/** The PDF library is large, so its worker lives only for as long as one PDF takes. */
export async function pdfOf(...request: Parameters<Printer['pdfOf']>): ReturnType<Printer['pdfOf']> {
  const worker = new Worker(new URL('../../../../workers/pdf.ts', import.meta.url), { type: 'module' });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stopped = new Promise<never>((_, reject) => {
    const fail = () => reject(new Error('The PDF maker stopped unexpectedly. Try again, or use Print.'));
    worker.addEventListener('error', fail);
    timer = setTimeout(fail, PATIENCE_MS);
  });
  try {
    return await Promise.race([wrap<Printer>(worker).pdfOf(...request), stopped]);
  } finally {
    clearTimeout(timer);
    worker.terminate();
  }
}
