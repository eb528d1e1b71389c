// All that is done with an audit once it has been read.
import {
  calibrate,
  explainBaseline,
  readAudit,
  recordOf,
  reviewAudit,
  runAudit,
  runBaseline,
  writeAudit,
  writeHpxml,
  type Audit
} from '../../src/lib/index.js';
import { BUFFALO_STATION } from '../../src/lib/engine/weather/built-in.js';
import { climateOf } from '../../src/lib/engine/review.js';
import { REPORT_KINDS } from '../../src/lib/report/kinds.js';
import { measuresCsv } from '../../src/lib/report/measures-csv.js';
import { plainText } from '../../src/lib/report/plain-text.js';
import { reportOf } from '../../src/lib/report/reports.js';
import { orRefusal } from './verdict.js';

function reported(audit: Audit) {
  const record = recordOf(audit);
  return {
    result: record.result,
    text: plainText('', record.result),
    csv: measuresCsv(record),
    reports: REPORT_KINDS.map((kind) => reportOf(kind, record, audit.signature))
  };
}

const monthly = (audit: Audit): Audit => (audit.model === 'hourly' ? { ...audit, model: 'neat' } : audit);

/** The slower steps take turns. Each is taken on every nth audit, starting with the nth. */
const STEPS: Record<'house' | 'multifamily', [every: number, step: (audit: Audit) => unknown][]> = {
  house: [
    [1, (audit) => runAudit(audit, { model: 'neat' })],
    [2, (audit) => runAudit(audit, { model: 'neat-2003' })],
    [3, (audit) => runBaseline(audit, { model: 'cira' })],
    [4, (audit) => writeHpxml(monthly(audit))],
    [6, (audit) => reported(monthly(audit))],
    [5, (audit) => explainBaseline(audit, { model: 'neat' })],
    [7, (audit) => runBaseline(audit, { model: 'hourly' })],
    [23, (audit) => runAudit(audit, { model: 'cira' })],
    [29, (audit) => calibrate(audit, { model: 'neat' })],
    [401, (audit) => runAudit(audit, { model: 'hourly' })]
  ],
  multifamily: [
    [3, runBaseline],
    [101, reported]
  ]
};

/** Each step may refuse, but what was read must be written out, and what was written must be read again. */
export function follow(read: Audit, turn: number): unknown {
  const audit = climateOf(read) ? read : { ...read, weather: { station: BUFFALO_STATION } };
  const review = reviewAudit(audit);
  const again = turn % 4 === 0 && orRefusal(() => readAudit(writeAudit(audit)));
  if (typeof again === 'string') throw new Error(`What was written cannot be read: ${again}`);
  const steps = STEPS[audit.buildingType ?? 'house'].filter(([every]) => (turn + 1) % every === 0);
  const { weather, library, ...own } = audit;
  return { own, review, outputs: steps.map(([, step]) => orRefusal(() => step(audit))) };
}
