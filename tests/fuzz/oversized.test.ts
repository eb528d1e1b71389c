import { expect, test } from 'vitest';
import { InputError } from '../../src/lib/index.js';
import { OVERSIZED, READERS } from './oversized.js';

test.each(OVERSIZED)('%s is refused', async (_, reader, file, cause) => {
  const reading = (async () => READERS[reader](Buffer.from(file())))();
  await expect(reading).rejects.toThrow(cause);
  await expect(reading).rejects.toBeInstanceOf(InputError);
});
