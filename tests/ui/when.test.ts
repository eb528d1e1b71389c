import fc from 'fast-check';
import { expect, test } from 'vitest';
import { when } from '$lib/ui/when.js';

test('a moment reads as Intl would write it', () => {
  const format = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2 ** 31 - 1 }), (seconds) => {
      expect(when(1000 * seconds)).toBe(format.format(1000 * seconds).replace(/\s/g, ' '));
    }),
    { seed: 1 }
  );
});
