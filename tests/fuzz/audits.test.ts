import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, test, vi } from 'vitest';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { hashOf } from '../../src/lib/formats/images.js';
import {
  calibrate,
  finalRecord,
  parseAudit,
  readAudit,
  runBaseline,
  withCalibration,
  writeAudit,
  writeHpxml,
  type Audit
} from '../../src/lib/index.js';
import { anyAudit } from '../support/arbitrary-house.js';
import { withBills } from '../support/billed.js';
import { sample, SAMPLE_PATH } from '../support/houses.js';
import { flat, heater, wholeBuilding } from '../support/hpxml-multifamily.js';
import { hpxml } from '../support/hpxml.js';
import { hasData } from '../support/reference-data.js';
import { madeUpRecord } from '../support/weather-bills.js';
import { toEdges, toExtremeClimate } from './edges.js';
import { follow } from './follow.js';
import { fileMutants, FUZZ_TIMEOUT_MS, mutants, repeated, type Syntax } from './mutants.js';
import type { Mutation } from './mutations.js';
import { NEAT_INPUT } from './neat-input.js';
import { referenceMutants } from './reference-seeds.js';
import { expectSound } from './verdict.js';

vi.setConfig({ testTimeout: FUZZ_TIMEOUT_MS });

const BUILDING_PATH = 'examples/garden-apartments.json';

function use(contents: Uint8Array, turn: number) {
  const { audit, warnings } = readAudit(contents);
  return [warnings, follow(audit, turn)];
}

const billed = () => withBills(sample(), runBaseline(sample()).before.energy, { noise: () => 0.85 });
const calibrated = () => ({
  ...withCalibration(billed(), calibrate(billed())),
  actualWeather: [madeUpRecord('2025-01-01', 60)]
});

/** The largest of some houses drawn from the specs, which has most of the fields that there are. */
const fullHouse = () =>
  fc
    .sample(anyAudit(), { numRuns: 8, seed: 3 })
    .reduce((most, next) => (JSON.stringify(next).length > JSON.stringify(most).length ? next : most));

function finalized() {
  const jpeg = readFileSync('tests/report/photo.jpg');
  const audit = { ...sample(), photos: [{ id: 'front', sha256: hashOf(jpeg) }] };
  const final = finalRecord(audit, '2026-01-05T12:00:00.000Z');
  return writeAudit({ ...audit, final }, new Map([[hashOf(jpeg), jpeg]]));
}

const flats = () =>
  wholeBuilding(
    flat('A', { under: 'basement - unconditioned', count: 2 }),
    flat('B', { count: 4, plant: heater('B', 'Boiler', 'natural gas', { IsSharedSystem: true }) }),
    flat('C', { over: 'attic - vented', count: 2 })
  );

const exported = (audit: Audit) => writeHpxml(audit, new Date(0)).text;

test.each<[string, Syntax, number, () => string | Uint8Array]>([
  ['the sample house', 'json', 50, () => readFileSync(SAMPLE_PATH)],
  ['a house with its library and climate', 'json', 30, () => writeAudit(sample())],
  ['a house with every kind of part', 'json', 25, () => JSON.stringify(fullHouse())],
  ['a calibrated house', 'json', 20, () => JSON.stringify(calibrated())],
  ['a finalized house', 'json', 20, finalized],
  ['the sample building', 'json', 30, () => readFileSync(BUILDING_PATH)],
  ['NEAT input', 'json', 50, () => JSON.stringify(NEAT_INPUT)],
  ['HPXML of a house', 'xml', 40, () => hpxml()],
  ['HPXML that Sillbox wrote', 'xml', 10, () => exported({ ...fullHouse(), bills: billed().bills })],
  ['HPXML of a building', 'xml', 30, flats]
])('%s, damaged', (name, syntax, count, file) => expectSound(fileMutants(name, file(), syntax, count), use));

test.each<[string, number, Mutation<Audit>, () => Audit]>([
  ['the sample house', 15, toEdges, () => ({ ...billed(), library: starterLibrary(), safety: {} })],
  ['a house with every kind of part', 10, toEdges, fullHouse],
  ['the sample building', 9, toEdges, () => readAudit(readFileSync(BUILDING_PATH)).audit],
  ['the climate of a house', 8, repeated(toExtremeClimate), () => ({ ...fullHouse(), bills: billed().bills })]
])('%s, at its limits', (name, count, mutation, audit) =>
  expectSound(mutants(name, audit(), mutation, count), (mutant, turn) => follow(parseAudit(mutant), turn))
);

describe.skipIf(!hasData)('reference files', () => {
  test.each<Parameters<typeof referenceMutants>>([
    ['neat/cases', /input\.json$/, 'json', 2, 5],
    ['hpxml/real-homes', /xml$/, 'xml', 2, 4],
    ['hpxml/older-versions', /xml$/, 'xml', 2, 4],
    ['hpxml/with-bills', /xml$/, 'xml', 1, 6],
    ['hpxml/multifamily', /xml$/, 'xml', 1, 4]
  ])('%s, damaged', (...seeds) => expectSound(referenceMutants(...seeds), use));
});
