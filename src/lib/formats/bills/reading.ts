// What reading bills takes and gives, and what each format's reader hands on.
import type { Fuel } from '../../engine/fuels.js';
import { InputError } from '../../engine/input-error.js';
import type { DateOrder } from '../spreadsheet/dates.js';
import type { BillUnit } from './units.js';

/** Answers to what a file leaves open. */
export interface BillOptions {
  /** Where the file names every meter's fuel, this picks those to read. */
  readonly fuel?: Fuel;
  readonly unit?: BillUnit;
  /** What each value is multiplied by, in a file that gives no unit. */
  readonly multiplier?: number;
  readonly dateOrder?: DateOrder;
  readonly decimal?: 'point' | 'comma';
}

export interface Question {
  readonly option: keyof BillOptions;
  readonly choices: readonly string[];
}

/** The file can be read once these options are given. */
export class AmbiguousBills extends InputError {
  constructor(
    message: string,
    readonly questions: readonly Question[]
  ) {
    super(message);
  }
}

export interface ReadPeriod {
  /** ISO dates. `end` is the next period's `start`, so that `days` is their difference. */
  readonly start: string;
  readonly end: string;
  readonly days: number;
  readonly usage: number;
  readonly costUsd: number | null;
  readonly estimated: boolean;
}

export interface ReadMeter {
  readonly name: string;
  readonly fuel: Fuel;
  readonly unit: 'kWh' | 'therms' | 'gallons' | 'cords';
  /** Each period runs from one full tank to the next. */
  readonly delivered: boolean;
  /** Oldest first. */
  readonly periods: readonly ReadPeriod[];
}

export interface BillsFile {
  readonly meters: readonly ReadMeter[];
  /** What was inferred or left out, and what is odd about the bills. */
  readonly warnings: readonly string[];
}

/** A bill, a delivery or an interval, as its file gives it. It has at least one of its two day numbers. */
export interface Entry {
  /** Such as "Row 7". */
  readonly place: string;
  readonly from?: number;
  readonly to?: number;
  readonly days?: number;
  readonly usage?: number;
  readonly costUsd?: number;
  readonly estimated?: boolean;
  readonly partFill?: boolean;
}

export const dayOf = ({ from, to }: Entry): number => from ?? to ?? NaN;

/** One meter's entries. */
export interface Series {
  /** A meter's or an account's number, or a dwelling's. */
  readonly id?: string;
  readonly isDwelling?: boolean;
  /** Tells it from others that have no `id`. */
  readonly source?: string;
  readonly fuel?: Fuel;
  readonly unit?: BillUnit;
  /** What a title or a sheet's name suggests. An option overrules it. */
  readonly hint?: { readonly fuel?: Fuel; readonly unit?: BillUnit };
  /** Green Button's values are whole numbers, so with no unit they may be thousandths of one. */
  readonly mayBeScaled?: boolean;
  /** `to` is known to be the day after the last. */
  readonly endsAreExclusive?: boolean;
  readonly entries: readonly Entry[];
}

export const WATER_LEFT_OUT = 'Water bills are left out.';
export const EXPORTS_LEFT_OUT =
  'Power sent to the grid is left out. With solar panels, the bills show less than the building uses.';
