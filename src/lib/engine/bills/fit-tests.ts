// Whether a fuel's split can be trusted. Source: BPI-2400, as NREL's OpenStudio-HPXML-Calibration applies it.
import { dayNumber } from '../calendar.js';
import { sum } from '../numbers.js';
import type { ChangePointFit, FitSettings } from './change-point.js';
import { degreeDaysAt, exposureIn, together, type Exposure, type Span } from './degree-days.js';
import { covered, daysText, FULL_DAYS } from './flags.js';

export const MOST_FIT_CV_RMSE = 0.2;
const LEAST_DAYS = 183;
const MOST_AGE_DAYS = 365;

/** Ours: what a shorter history must hold of a typical year's degree-days, in each season that has some. */
const ENOUGH_OF_SEASON = 0.4;
const NEGLIGIBLE_DEGREE_DAYS = 200;
/** Ours: with fewer, a small CV(RMSE) is luck. */
const LEAST_FREEDOM = 2;

export interface FitTest {
  readonly id: 'history' | 'recency' | 'scatter';
  readonly label: string;
  readonly passed: boolean;
  /** What was found, against what is asked, as a sentence. */
  readonly finding: string;
}

export function historyTest(
  periods: readonly Span[],
  typical: readonly Exposure[],
  { seasons, typicalYear }: FitSettings
): FitTest {
  const spans = covered(periods);
  const days = sum(spans, ({ startDay, endDay }) => endDay - startDay);
  const weather = together(spans.map((span) => exposureIn(span, typical)));
  const lacking = seasons.filter((season) => {
    const inYear = degreeDaysAt(typicalYear, season, 65);
    return inYear > NEGLIGIBLE_DEGREE_DAYS && degreeDaysAt(weather, season, 65) < ENOUGH_OF_SEASON * inYear;
  });
  const passed = days >= FULL_DAYS || (days >= LEAST_DAYS && lacking.length === 0);
  const why =
    days < LEAST_DAYS
      ? `, and ${FULL_DAYS} are needed, or ${LEAST_DAYS} that span the seasons`
      : `, with too little of the ${lacking.join(' and ')} season`;
  return {
    id: 'history',
    label: 'Enough history',
    passed,
    finding: `The bills cover ${daysText(days)}${passed ? '' : why}.`
  };
}

/** None without a date for the visit: the engine has no clock. */
export function recencyTests(periods: readonly Span[], visitDate: string | undefined): FitTest[] {
  const visitDay = dayNumber(visitDate ?? '');
  if (visitDay === undefined) return [];
  const age = visitDay - Math.max(...periods.map(({ endDay }) => endDay));
  const passed = age <= MOST_AGE_DAYS;
  const finding = passed
    ? 'The newest bill is no more than a year older than the visit.'
    : `The newest bill ended ${age} days before the visit, and ${MOST_AGE_DAYS} is the most allowed.`;
  return [{ id: 'recency', label: 'Recent', passed, finding }];
}

export function scatterTest({ cvRmse, parameters }: ChangePointFit, periods: number): FitTest {
  const test = { id: 'scatter', label: 'Close fit' } as const;
  if (periods - parameters < LEAST_FREEDOM)
    return { ...test, passed: false, finding: 'There are too few bills to tell how well the fit holds.' };
  if (cvRmse === null) return { ...test, passed: false, finding: 'The bills show no use.' };
  const passed = cvRmse <= MOST_FIT_CV_RMSE;
  return {
    ...test,
    passed,
    finding: `The fit's CV(RMSE) is ${(100 * cvRmse).toFixed(1)}%, ${passed ? 'within' : 'over'} the limit of ${100 * MOST_FIT_CV_RMSE}%.`
  };
}
