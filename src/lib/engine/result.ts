// What running an audit gives. These fields are public: they may be added to, never removed or renamed.
import type { MeterUnit } from './audit/bills.js';
import type { ModelId } from './audit/audit.js';
import type { NormalizedFuel } from './bills/normalize.js';
import type { Monthly } from './calendar.js';
import type { Calibration } from './calibration/types.js';
import type { Appraisal, Saving } from './economics/appraisal.js';
import type { Leverage } from './economics/leveraging.js';
import type { EndUse } from './energy.js';
import type { Fuel } from './fuels.js';
import type { Material } from './measures/measure.js';
import type { HeatLoss, Performance, Sizing } from './models/model.js';
import type { Safety } from './safety/assess.js';
import type { Assumption } from './spec/resolve.js';

export const GROUP_LABELS = {
  repair: 'Incidental repairs',
  energy: 'Energy measures',
  healthAndSafety: 'Health and safety'
} as const;
export type Group = keyof typeof GROUP_LABELS;

export interface PackageMeasure extends Appraisal, Leverage {
  /** Unique in a result, and the same from run to run. */
  readonly id: string;
  readonly kind: string;
  readonly label: string;
  /** The names of the components that it applies to. */
  readonly components: readonly string[];
  readonly componentIds: readonly string[];
  readonly group: Group;
  /** Whether it is in the package whatever its SIR. */
  readonly required: boolean;
  readonly costUsd: number;
  readonly lifeYears: number;
  /** Cost over first-year saving; null if it saves nothing. */
  readonly paybackYears: number | null;
  /** Of this line and all above it. */
  readonly cumulativeCostUsd: number;
  /** Of this line and all above it; null for health and safety, which is left out of it. */
  readonly cumulativeSir: number | null;
  /** What a decision can name: one for most lines, and one for each window entry in a line of several. */
  readonly parts: readonly {
    readonly id: string;
    readonly components: readonly string[];
    readonly costUsd: number;
    /** Null unless the auditor has put another cost in its place. */
    readonly calculatedCostUsd: number | null;
    readonly buyDownNeededUsd: number | null;
    readonly buyDownUsd: number;
    readonly buyDownPaidBy: string | null;
  }[];
  readonly materials: readonly Material[];
}

export interface NotRecommended extends Partial<Leverage> {
  /** A measure that was weighed has an id, a cost, savings, an SIR and its leverage. One that was declined has an id. */
  readonly id?: string;
  readonly kind: string;
  readonly label: string;
  readonly components: readonly string[];
  readonly reason: 'lowSir' | 'rival' | 'declined' | 'notApplicable';
  readonly explanation: string;
  readonly costUsd?: number;
  readonly savingsUsdPerYear?: number;
  readonly sir?: number;
  /** The label of a measure in the package that leaves no room for it, whatever its buy-down. */
  readonly ruledOutBy?: string | null;
}

export type UseSaving = Pick<Saving, 'fuel' | 'endUse' | 'mmBtuPerYear' | 'usdPerYear'>;

/** `buyDownUsd` and `programCostUsd` cover what `costUsd` does; `buyDownNeededUsd` and `programSir` what `sir` does. */
export interface Package extends Leverage {
  /** With repairs and health and safety. */
  readonly costUsd: number;
  readonly savingsUsdPerYear: number;
  readonly savingsMMBtuPerYear: number;
  /** Of repairs and energy measures together, as are `npvUsd` and `paybackYears`. */
  readonly sir: number;
  readonly npvUsd: number;
  readonly paybackYears: number | null;
  /** The sum of its lines' savings, for each fuel and end use. */
  readonly savings: readonly UseSaving[];
  readonly measures: readonly PackageMeasure[];
  readonly materials: readonly Material[];
  readonly notRecommended: readonly NotRecommended[];
}

export interface MeasureAlone extends Pick<
  PackageMeasure,
  | 'id'
  | 'kind'
  | 'label'
  | 'components'
  | 'costUsd'
  | 'lifeYears'
  | 'savings'
  | 'savingsMMBtuPerYear'
  | 'savingsUsdPerYear'
  | 'sir'
  | 'paybackYears'
> {
  readonly inPackage: boolean;
}

/** Each measure with no other installed, by falling SIR. Savings are not scaled to the bills, and do not add up. */
export interface MeasuresAlone {
  /** The sealing that a house's measures are all weighed after, as in NEAT. A multifamily building has none. */
  readonly takenAsDone: readonly string[];
  readonly measures: readonly MeasureAlone[];
}

/** One fuel's use in a typical year beside its bills, all in the unit that the fuel is priced in. */
export interface FuelByMonth {
  readonly fuel: Fuel;
  readonly unit: string;
  readonly endUses: readonly { readonly endUse: EndUse; readonly predicted: Monthly }[];
  readonly predicted: Monthly;
  /** The mean of `billedMonths` for each month of the year; null where there is none. */
  readonly billed: Monthly<number | null>;
  /** The calendar months, as YYYY-MM, of which the bills cover every day. */
  readonly billedMonths: readonly { readonly month: string; readonly usage: number }[];
}

/** One meter's bills beside the model's prediction, both without base load and in the meter's unit. */
export interface BillComparison {
  readonly id: string;
  readonly name: string;
  readonly fuel: Fuel;
  readonly unit: MeterUnit;
  readonly endUse: 'heating' | 'cooling';
  readonly baseLoadPerMonth: number;
  readonly billed: number;
  readonly predicted: number;
  readonly periods: readonly {
    readonly start: string;
    readonly end: string;
    readonly days: number;
    readonly billed: number;
    readonly predicted: number;
    readonly billedDegreeDays: number | null;
    readonly typicalDegreeDays: number;
  }[];
}

/** What a spending limit buys. Both packages leave `notRecommended` empty, and are not adjusted to bills. */
export interface BudgetChoice {
  /** On what the program pays, with repairs and health and safety. */
  readonly limitUsd: number;
  /** False if the mandatory work alone costs more. Both packages are then that work. */
  readonly isMet: boolean;
  /** The set with the highest net present value. */
  readonly best: Package;
  /** If not, there were too many sets to try, and a better one may exist. */
  readonly isProven: boolean;
  /** The program's package, cut from the bottom until it fits. */
  readonly sirOrder: Package;
}

/** The changes that were accepted from calibrating, less any that have lapsed. */
export interface AcceptedCalibration extends Calibration {
  /** Why it should be done again, if it should. They are among the result's warnings too. */
  readonly warnings: readonly string[];
}

/** A building as it stands, its package, and the building with that package installed. */
export interface Retrofit {
  readonly before: Performance;
  readonly after: Performance;
  readonly package: Package;
  readonly alone: MeasuresAlone;
  readonly sizing: { readonly before: Sizing; readonly after: Sizing };
  /** Conductance by type of component, with infiltration at its yearly mean. */
  readonly heatLoss: { readonly before: HeatLoss; readonly after: HeatLoss };
}

/** If the audit is calibrated, every figure outside `asEntered` is of the calibrated building. */
export interface BaseResult {
  readonly model: ModelId;
  readonly climate: string;
  readonly buildingType: 'house' | 'multifamily';
  readonly dwellingUnits: number;
  readonly warnings: readonly string[];
  readonly assumptions: readonly Assumption[];
  readonly before: Performance;
  /** `before`, for each fuel that is predicted or billed. MulTEA calls this its calibration run. */
  readonly monthlyUse: readonly FuelByMonth[];
  /** Each billed fuel's split into base load, heating and cooling. Empty unless the audit is calibrated or has actual weather. */
  readonly normalized: readonly NormalizedFuel[];
  /** Present if the audit is calibrated, as is `asEntered`. */
  readonly calibration?: AcceptedCalibration;
  /** The building without its calibration, for comparison. */
  readonly asEntered?: Pick<Retrofit, 'before'>;
}

export interface AuditResult extends BaseResult, Retrofit {
  readonly minimumSir: number;
  /** Whether any price or cost behind the package is an example. */
  readonly usesExamples: boolean;
  /** For the meters that are compared with heating or cooling. */
  readonly bills: readonly BillComparison[];
  readonly safety: Safety;
  readonly asEntered?: Retrofit;
  /** Present if a budget was given. */
  readonly budget?: BudgetChoice;
  /**
   * Present if the audit asks for it and is not calibrated: the package selected again, with savings scaled to the
   * bills. It is then the one to install. Energy and sizes are as predicted, and are not scaled.
   */
  readonly adjusted?: Omit<Retrofit, 'before' | 'alone'> & {
    readonly heatingFactor: number;
    readonly coolingFactor: number;
  };
}
