import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { finalRecord, readAudit, recordOf, runAudit, writeAudit } from '../../src/lib/index.js';
import { sample } from '../support/houses.js';

const WHEN = '2026-03-04T15:00:00.000Z';
const finalized = (audit = sample()) => ({ ...audit, final: finalRecord(audit, WHEN) });
const read = (text) => readAudit(new TextEncoder().encode(text));

test("the record holds the library, the climate, the result and the package's version", () => {
  const record = recordOf(finalized());
  expect(record).toMatchObject({ finalizedAt: WHEN, engineVersion: version });
  expect(record.inputs.library.costs.length).toBeGreaterThan(0);
  expect(record.inputs.weather.climate.months).toHaveLength(12);
  expect(record.result.package.costUsd).toBe(runAudit(sample()).package.costUsd);
});

test('later changes to the audit do not reach the record', () => {
  const audit = finalized();
  expect(recordOf({ ...audit, building: {}, library: {}, name: 'Other' })).toEqual(recordOf(audit));
});

test('the record survives a file, and fields in another order', () => {
  const audit = finalized();
  expect(recordOf(read(writeAudit(audit)).audit)).toEqual(recordOf(audit));
  const result = Object.fromEntries(Object.entries(audit.final.result).reverse());
  expect(recordOf({ ...audit, final: { ...audit.final, result } })).toEqual(recordOf(audit));
});

test('a record that was changed is refused', () => {
  const audit = finalized();
  audit.final.result.package.sir += 1;
  expect(() => recordOf(audit)).toThrow('final has been changed or damaged');
});

test('an incomplete audit cannot be finalized', () =>
  expect(() => finalRecord({ ...sample(), building: {} }, WHEN)).toThrow(/floor area/i));

test('a file carries its images, and a damaged one does not cost the audit', () => {
  const jpeg = Uint8Array.of(0xff, 0xd8, 0xff, 1, 2, 3);
  const sha256 = createHash('sha256').update(jpeg).digest('hex');
  const text = writeAudit({ ...sample(), photos: [{ id: 'p', sha256 }] }, new Map([[sha256, jpeg]]));
  expect(read(text).images.get(sha256)).toEqual(jpeg);
  const damaged = read(text.replace('/9j/AQID', '/9j/AQIE'));
  expect([damaged.images.size, damaged.audit.photos.length]).toEqual([0, 1]);
  expect(damaged.warnings.join()).toContain('is damaged');
});
