import { counted } from '$lib/report/format.js';

export { auditTitle, counted, EXAMPLE_MONEY } from '$lib/report/format.js';

export const inputsNeeded = (count: number): string => `${counted(count, 'input')} needed`;
