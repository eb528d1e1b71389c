import { fixed } from '$lib/report/format.js';

export const auditTitle = (name: string | undefined): string => name?.trim() || 'Untitled audit';

export const counted = (count: number, noun: string): string =>
  `${fixed(count)} ${noun}${count === 1 ? '' : 's'}`;

export const inputsNeeded = (count: number): string => `${counted(count, 'input')} needed`;

export const EXAMPLE_MONEY = 'Example prices or costs';
