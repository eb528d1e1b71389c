import { MOST_MAGNITUDE, zeroIfTiny } from '../engine/limits.js';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A number as programs write it, such as -1.5 or 2E3. It is infinite if it is too large to hold. */
export const decimalOf = (text: string): number | undefined =>
  DECIMAL.test(text) ? Number(text) : undefined;

/** A number that arithmetic is safe with, or undefined if it is too large. One too small to divide by is zero. */
export const bounded = (value: number): number | undefined =>
  Math.abs(value) <= MOST_MAGNITUDE ? zeroIfTiny(value) : undefined;
