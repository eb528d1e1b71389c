// Faults that fuzzing or reading the code brought out.
import { strToU8, zipSync } from 'fflate';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readBytes } from '../../src/cli/files.js';
import { openBackup } from '../../src/lib/formats/backup.js';
import {
  finalRecord,
  readAudit,
  readBills,
  reviewAudit,
  runAudit,
  runBaseline
} from '../../src/lib/index.js';
import { NEAT_INPUT } from '../fuzz/neat-input.js';
import { flawsIn } from '../fuzz/verdict.js';
import { greenButton } from '../support/bill-files.js';
import { sample } from '../support/houses.js';
import { hpxml } from '../support/hpxml.js';
import { smallBuilding } from '../support/multifamily.js';

describe('a number that is all but zero counts as zero', () => {
  test('as a cost, which a SIR is divided by', () => {
    const costing = (costUsd: number) =>
      runAudit({
        ...sample(),
        itemizedCosts: [{ id: 'a', costUsd, purpose: 'repair', savingsMMBtuPerYear: 1, lifeYears: 10 }]
      }).package;
    expect(flawsIn(costing(5e-324))).toEqual([]);
    expect(costing(5e-324)).toEqual(costing(0));
  });

  test('as the area of a zone', () => {
    const loadWith = (conditionedAreaFt2: number) => {
      const levels = smallBuilding().multifamily.levels.map((level) => ({ ...level, conditionedAreaFt2 }));
      return runBaseline(smallBuilding({ levels })).before.coolingLoadMMBtu;
    };
    expect(loadWith(5e-324)).toBe(loadWith(0));
  });
});

test.each([
  [
    JSON.stringify(sample()).replace('888', '1e999'),
    'floorAreaFt2 must be a number, but is too large a number.'
  ],
  [hpxml().replace('1118', '1e308'), 'Roof/Area is "1e308", which is too large.'],
  [hpxml().replace('<Roofs>', '<Roofs><constructor/>'), 'named "constructor", which is not allowed.'],
  [JSON.stringify(NEAT_INPUT).replace(':11,', ':1e308,'), 'fuel_costs.natural_gas is too large.'],
  [
    JSON.stringify(NEAT_INPUT).replace('Buffalo', 'x'.repeat(300)),
    'weather.place must have at most 200 characters.'
  ]
])('%#: an audit is refused with its cause', (text, cause) => expect(() => readAudit(text)).toThrow(cause));

test.each([
  ['Read date,Days,MWh\n2024-01-15,30,1e308\n2024-02-15,31,5', '"1e308" under "MWh" is not a number'],
  [
    greenButton([{ kind: 0, channels: [{ type: { uom: 72 }, readings: [[1.7e9, 900, 1]] }] }]).replace(
      '-18000',
      '1e14'
    ),
    'tzOffset is 100000000000000 seconds, which is over a day'
  ]
])('%#: bills are refused with their cause', (text, cause) => expect(readBills(text)).rejects.toThrow(cause));

test('a huge number is named as invalid, and spoils no other finding', () => {
  const audit = sample();
  audit.building.windows[0].heightIn = 1e308;
  const { findings } = reviewAudit(audit);
  expect(findings[0]?.message).toContain('is 1e+308, but must be from');
  expect(flawsIn(findings)).toEqual([]);
});

test('a number too large to hold is no version, and does not get into a final record', async () => {
  const text = JSON.stringify({ ...sample(), final: finalRecord(sample(), '2026-01-05T12:00:00.000Z') });
  const { final } = readAudit(text.replace(/"sir":[\d.]+/, '"sir":1e999')).audit;
  expect(flawsIn(final)).toEqual([]);
  expect(() => readAudit(text.replace('"formatVersion":1', '"formatVersion":1e999'))).toThrow(
    'too large a number'
  );
  const backup = zipSync({ 'sillbox-backup.json': strToU8('{"version":1e999}') });
  expect((await openBackup(new Blob([backup]))).warnings).toEqual([expect.stringContaining('is damaged')]);
});

test('Green Button of a single day is read', async () => {
  const readings = Array.from({ length: 24 }, (_, hour) => [1_704_085_200 + 3600 * hour, 3600, 500] as const);
  const { meters } = await readBills(greenButton([{ kind: 0, channels: [{ type: { uom: 72 }, readings }] }]));
  expect(meters[0]?.periods).toMatchObject([{ start: '2024-01-01', days: 1, usage: 12 }]);
});

test('a file of bad costs gives a bounded list of warnings', async () => {
  const rows = Array.from({ length: 500 }, (_, meter) => `${meter},2024-01-15,30,5,lots`);
  const { warnings } = await readBills(['Apartment,Read date,Days,kWh,Cost', ...rows].join('\n'));
  expect(warnings).toHaveLength(201);
  expect(warnings.at(-1)).toBe('There are more warnings than these.');
});

describe('text in a code page', () => {
  const [cyrillic, japanese] = ['\xc8\xe2\xe0\xed\xee\xe2', '\x83\x5e\x83\x69\x83\x4a'];
  const named = (name: string) => Buffer.from(`Meter,Read date,Days,kWh\n${name},2024-01-15,30,5`, 'latin1');
  const isGarbled = async (name: string) =>
    (await readBills(named(name))).warnings.some((warning) => warning.includes('may be garbled'));

  test.each([cyrillic, japanese, '\xcd\xf5\xd0\xa1\xc3\xf7'])(
    '%#: is warned of if it is not Western',
    async (name) => expect(await isGarbled(name)).toBe(true)
  );

  test.each(['Concei\xe7\xe3o', '\x93M\xfcller\x94 \x96 68\xb0F \x85', '\xde\xf3r\xf0ur'])(
    '%#: is not warned of if it is Western',
    async (name) => expect(await isGarbled(name)).toBe(false)
  );

  test('is warned of in an audit', () => {
    const file = Buffer.from(JSON.stringify({ ...sample(), name: cyrillic }), 'latin1');
    expect(readAudit(file).warnings).toEqual([expect.stringContaining('Save it as UTF-8')]);
  });

  test.each([
    ['windows-1251', cyrillic, 'Иванов'],
    ['Shift_JIS', japanese, 'タナカ']
  ])('is read as %s where XML says so', (encoding, bytes, name) => {
    const text = hpxml().replace('UTF-8', encoding).replace('Buffalo, NY', bytes);
    expect(readAudit(Buffer.from(text, 'latin1')).audit.weather?.place).toBe(name);
  });
});

test('the command line refuses a file by its size, and stops reading a device that has no end', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sillbox-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const sparse = join(folder, 'large.json');
  writeFileSync(sparse, '');
  truncateSync(sparse, 2 ** 32);
  for (const path of [sparse, '/dev/zero']) expect(() => readBytes(path)).toThrow('larger than the 200 MB');
});
