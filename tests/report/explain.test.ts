import { expect, test, vi } from 'vitest';
import * as engine from '../../src/lib/index.js';
import { explain } from '../../src/lib/ui/working/explain.js';
import { sample } from '../support/houses.js';

const today = vi.hoisted(() => ({ engine: undefined }));
vi.mock('../../src/lib/ui/workers/engine.js', () => ({
  withEngine: async (request) => request(today.engine)
}));

const frozen = { ...sample(), building: {}, final: engine.finalRecord(sample(), '2026-01-02T03:04:05.000Z') };
const MEASURE = 'setbackThermostat:furnace';

test('a finalized audit is explained from its frozen inputs', async () => {
  today.engine = engine;
  expect(await explain(frozen, MEASURE, false)).toMatchObject({ steps: [{ label: 'Setback thermostat' }] });
});

test.each([
  ['gives other figures', { runAudit: (audit) => engine.runAudit(audit, { model: 'neat-2003' }) }],
  ['needs more inputs', { reviewAudit: () => ({ complete: false }) }]
])('there is no working once the engine %s', async (_, changes) => {
  today.engine = { ...engine, ...changes };
  expect(await explain(frozen, MEASURE, false)).toEqual({
    whyNot: expect.stringContaining('does not give the same figures')
  });
});
