import { expose } from 'comlink';
import { readBills } from '$lib/formats/bills/read.js';
import { AmbiguousBills, type BillOptions, type BillsFile } from '$lib/formats/bills/reading.js';
import { readLibrary } from '$lib/formats/library/read.js';
import { checkFileSize } from '$lib/engine/limits.js';

/** An error crosses to the page with its message alone, so the questions of ambiguous bills are returned. */
async function billsIn(
  source: Blob | string,
  options: BillOptions
): Promise<BillsFile | Pick<AmbiguousBills, 'message' | 'questions'>> {
  try {
    if (typeof source === 'string') return await readBills(source, options);
    checkFileSize(source.size);
    return await readBills(new Uint8Array(await source.arrayBuffer()), options);
  } catch (error) {
    if (error instanceof AmbiguousBills) return { message: error.message, questions: error.questions };
    throw error;
  }
}

const reader = { billsIn, readLibrary };

export type Reader = typeof reader;

expose(reader);
