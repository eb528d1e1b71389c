import { expose } from 'comlink';
import { adoptionRound } from '$lib/engine/adoption.js';
import { emptyAudit, type Audit } from '$lib/engine/audit/audit.js';
import { fitBills } from '$lib/engine/bills/fit-bills.js';
import { budgetCurve } from '$lib/engine/budget.js';
import { calibrate } from '$lib/engine/calibration/calibrate.js';
import { explainMeasure } from '$lib/engine/explain.js';
import { finalRecord, recordOf } from '$lib/engine/finalize.js';
import { inTurn } from '$lib/engine/in-turn.js';
import { starterLibrary } from '$lib/engine/library/starter.js';
import { advance, type Purpose } from '$lib/engine/rehearsal.js';
import { climateOf, reviewAudit } from '$lib/engine/review.js';
import { runAudit } from '$lib/engine/run.js';
import { secondOpinion } from '$lib/engine/second-opinion.js';
import { uncertaintyOf } from '$lib/engine/uncertainty/analysis.js';
import { writeAudit } from '$lib/formats/audit-file.js';
import { writeHpxml } from '$lib/formats/hpxml/write/write.js';
import { readAudit, readClimate, readFile } from '$lib/formats/read-file.js';
import { readActualWeather } from '$lib/formats/weather/actual-epw.js';
import { Pool } from './pool.js';

const pool = new Pool(
  navigator.hardwareConcurrency,
  () => new Worker(new URL('./simulator.ts', import.meta.url), { type: 'module' })
);
const queued = inTurn();

/** Turns never overlap, so two calculations do not run the same simulation. A house is too quick to share out. */
const takeTurn = (ticket: string, audit: Audit, purpose: Purpose) =>
  queued(() => {
    if (audit.buildingType !== 'multifamily') return advance(ticket, audit, undefined, purpose);
    pool.wake();
    return advance(ticket, audit, pool, purpose);
  });

const engine = {
  adoptionRound,
  advance: takeTurn,
  budgetCurve,
  calibrate,
  climateOf,
  emptyAudit,
  explainMeasure,
  finalRecord,
  fitBills,
  recordOf,
  readActualWeather,
  readAudit,
  readClimate,
  readFile,
  reviewAudit,
  runAudit,
  secondOpinion,
  starterLibrary,
  uncertaintyOf,
  writeAudit,
  writeHpxml
};

export type Engine = typeof engine;

expose(engine);
