import { mean, rounded } from '../numbers.js';
import { isDaytime } from './climate.js';

/** Erbs's mean daily temperature cycle, as amplitude and phase of four harmonics. */
const HARMONICS = [
  [0.4632, 3.805],
  [0.0984, 0.36],
  [0.0168, 0.822],
  [0.0138, 3.513]
] as const;

const cycleAt = (hour: number) =>
  HARMONICS.reduce(
    (value, [size, phase], index) => value + size * Math.cos(((index + 1) * Math.PI * hour) / 12 - phase),
    0
  );

const PERIODS = [0, 4, 8, 12, 16, 20].map((start) => mean([0, 1, 2, 3].map((hour) => cycleAt(start + hour))));
const DAY = mean(PERIODS.filter((_, period) => isDaytime(period)));
const NIGHT = mean(PERIODS.filter((_, period) => !isDaytime(period)));

/** Six four-hour means, from midnight, that follow a typical day and keep the given day and night means. */
export const dailyCycleF = ({ dayF, nightF }: { dayF: number; nightF: number }): number[] =>
  PERIODS.map((value) => rounded(nightF + ((dayF - nightF) * (value - NIGHT)) / (DAY - NIGHT)));
