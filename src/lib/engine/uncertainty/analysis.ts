// How far each measure's SIR could move with the inputs, and which inputs are worth a better look.
import type { Audit } from '../audit/audit.js';
import type { House } from '../audit/house.js';
import { acceptedIn, recentered } from '../calibration/accepted.js';
import { namesOf } from '../economics/candidates.js';
import { buyDownOf } from '../economics/leveraging.js';
import { lineIdOf } from '../economics/package.js';
import type { Selection, Trial } from '../economics/selection.js';
import { InputError } from '../input-error.js';
import { groupBy } from '../lists.js';
import { HOUSE_MODELS } from '../models/models.js';
import { at, mean, sum } from '../numbers.js';
import { candidatesOf, rulesOf, selectionOf, studyOf, type ModelOptions } from '../study.js';
import { shareBelow } from '../chance.js';
import { houseInputs } from './house-inputs.js';
import { movedTo, type UncertainInput } from './input.js';
import { replayOf } from './replay.js';
import { positionsFor } from './sampling.js';

export interface MeasureUncertainty {
  /** As in the package or among those not recommended. */
  readonly id: string;
  readonly label: string;
  readonly components: readonly string[];
  readonly isInPackage: boolean;
  readonly sir: number;
  /** Nine samples in ten lie between these. */
  readonly lowSir: number;
  readonly highSir: number;
  /** The share of samples in which it reaches the minimum SIR, with any buy-down. */
  readonly chanceOfPassing: number;
}

export interface Uncertainty {
  readonly samples: number;
  readonly inputs: readonly UncertainInput[];
  readonly measures: readonly MeasureUncertainty[];
  /** Up to three, the most useful first, each with the measures whose verdict hangs on it most. */
  readonly worthMeasuring: readonly {
    readonly id: string;
    readonly label: string;
    readonly advice: string;
    readonly measures: readonly string[];
  }[];
  readonly notes: readonly string[];
}

export interface UncertaintyOptions extends ModelOptions {
  /** From 20 to 100,000. It is 500 if left out. */
  readonly samples?: number;
}

const SCOPE =
  'This covers uncertainty in the inputs only. It leaves out errors of the model, workmanship, costs, prices and changes in how the house is used, so savings on the meter can lie outside these ranges. Field studies found 57 to 69% of the savings that NEAT predicted.';
const BORROWED = "The spread about each SIR is that of NEAT's model, which is fast enough to sample.";
const CALIBRATED =
  'These are for the calibrated house. Each input keeps its whole range, although the bills rule out some combinations.';

const quantile = (sorted: Float64Array, share: number) =>
  sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] as number;

/** What knowing an input would be worth: the mean loss from a wrong verdict that its share of the spread causes. */
function worthOfKnowing(marginUsd: number, spreadUsd: number): number {
  if (spreadUsd <= 0) return 0;
  const distance = Math.abs(marginUsd) / spreadUsd;
  return Math.max(
    0,
    spreadUsd * (Math.exp(-(distance ** 2) / 2) / Math.sqrt(2 * Math.PI) - distance * shareBelow(-distance))
  );
}

/** Where no verdict is in doubt, inputs rank by how far they move savings. */
const WEIGHT_OF_SPREAD = 0.01;

interface Line {
  readonly label: string;
  /** Lifetime savings in each sample, and what they must reach. */
  readonly samplesUsd: Float64Array;
  readonly neededUsd: number;
}

function worthMeasuring(
  inputs: readonly UncertainInput[],
  positions: readonly Float64Array[],
  lines: readonly Line[]
): Uncertainty['worthMeasuring'] {
  return inputs
    .flatMap(({ id, label, advice }, input) => {
      if (advice === undefined) return [];
      const drawn = positions.map((sample) => sample[input] as number);
      const scale = Math.sqrt(mean(drawn.map((position) => position ** 2)));
      const worths = lines.map(({ label: measure, samplesUsd, neededUsd }) => {
        const meanUsd = samplesUsd.reduce((a, b) => a + b) / samplesUsd.length;
        const spreadUsd =
          Math.abs(
            mean(drawn.map((position, sample) => position * ((samplesUsd[sample] as number) - meanUsd)))
          ) / scale;
        return {
          measure,
          usd: worthOfKnowing(meanUsd - neededUsd, spreadUsd) + WEIGHT_OF_SPREAD * spreadUsd
        };
      });
      const measures = [
        ...new Set(worths.toSorted((a, b) => b.usd - a.usd).map(({ measure }) => measure))
      ].slice(0, 2);
      return [{ id, label, advice, measures, usd: sum(worths, ({ usd }) => usd) }];
    })
    .filter(({ usd }) => usd > 0)
    .sort((a, b) => b.usd - a.usd)
    .slice(0, 3)
    .map(({ usd, ...input }) => input);
}

/** The same audit always gives the same answer. Throws an `InputError` if it is incomplete, or is not of a house. */
export function uncertaintyOf(audit: Audit, { model, samples = 500 }: UncertaintyOptions = {}): Uncertainty {
  if (audit.buildingType === 'multifamily')
    throw new InputError(
      'Uncertainty is sampled for houses only: a multifamily building takes too long to simulate.'
    );
  if (!Number.isInteger(samples) || samples < 20 || samples > 100_000)
    throw new InputError(`samples is ${samples}, but must be a whole number from 20 to 100,000.`);
  const entered = studyOf(audit, model);
  const { study = entered, changes } = acceptedIn(entered);
  const { building: house, library } = study.audit;
  const selection = selectionOf(study, candidatesOf(study)) as unknown as Selection<House>;
  const saves = ({ candidate, appraisal }: Trial<House>) =>
    candidate.costUsd > 0 && candidate.required !== 'repair' && appraisal.savings.length > 0;
  const installed = selection.installed.filter(saves);
  const trials = [
    ...installed,
    ...selection.rejected
      .filter(({ rival }) => !rival)
      .map(({ trial }) => trial)
      .filter(saves)
  ];

  const isBorrowed = study.audit.model === 'hourly' || study.audit.model === 'cira';
  const sampledOn = isBorrowed ? 'neat' : study.audit.model;
  const replay = replayOf(selection, trials, rulesOf(study));
  const savingsOf = (each: House) =>
    replay(each, HOUSE_MODELS[sampledOn](each, study.climate, library).evaluate);
  const inputs = recentered(
    houseInputs({ ...entered, audit: { ...entered.audit, model: sampledOn } }),
    changes
  );
  const positions = positionsFor(inputs.length, samples);
  const [unmoved, ...sampled] = [house, ...positions.map((sample) => movedTo(house, inputs, sample))].map(
    savingsOf
  );
  /** Another model's saving moves in proportion, or else by as much. */
  const savedUsd = (trial: number, sample: number) => {
    const [ownUsd, baseUsd, sampledUsd] = [
      at(trials, trial).appraisal.lifetimeSavingsUsd,
      at(unmoved ?? [], trial),
      at(at(sampled, sample), trial)
    ];
    return ownUsd * baseUsd > 0 && Math.abs(ownUsd) < 3 * Math.abs(baseUsd)
      ? (ownUsd * sampledUsd) / baseUsd
      : ownUsd + sampledUsd - baseUsd;
  };

  const byLine = groupBy([...trials.keys()], (index) =>
    index < installed.length
      ? `in ${lineIdOf(at(trials, index).candidate)}`
      : `out ${at(trials, index).candidate.id}`
  );
  const lines = [...byLine].map(([key, indices]) => {
    const some = indices.map((index) => at(trials, index));
    const costUsd = sum(some, ({ candidate }) => candidate.costUsd);
    const neededUsd =
      library.economics.minimumSir * (costUsd - sum(some, ({ candidate }) => buyDownOf(candidate)));
    const samplesUsd = Float64Array.from(sampled, (_, sample) =>
      sum(indices, (index) => savedUsd(index, sample))
    );
    const sorted = samplesUsd.toSorted();
    const measure: MeasureUncertainty = {
      id: key.slice(key.indexOf(' ') + 1),
      label: at(some, 0).candidate.label,
      components: some.flatMap(({ candidate }) => namesOf(candidate.components)),
      isInPackage: key.startsWith('in '),
      sir: sum(some, ({ appraisal }) => appraisal.lifetimeSavingsUsd) / costUsd,
      lowSir: quantile(sorted, 0.05) / costUsd,
      highSir: quantile(sorted, 0.95) / costUsd,
      chanceOfPassing: sorted.filter((usd) => usd >= neededUsd).length / samples
    };
    return { measure, label: measure.label, samplesUsd, neededUsd };
  });
  return {
    samples,
    inputs,
    measures: lines.map(({ measure }) => measure).sort((a, b) => b.sir - a.sir),
    worthMeasuring: worthMeasuring(inputs, positions, lines),
    notes: [SCOPE, ...(isBorrowed ? [BORROWED] : []), ...(changes.length > 0 ? [CALIBRATED] : [])]
  };
}
