import { flag, number } from '../../spec/builders.js';
import { HOURLY } from '../shared-fields.js';

export const CAPACITY = { unit: 'kBtu/h', limits: [0.01, 10_000], plausible: [2, 300] } as const;
export const SEER = { limits: [3, 45], plausible: [5, 33] } as const;

export const blowerPower = (types: string[]) =>
  number('Blower power', {
    ...HOURLY,
    unit: 'W/cfm',
    assume: 0.5,
    limits: [0, 3],
    plausible: [0, 1],
    when: { type: types },
    help: 'About 0.375 with a variable-speed motor, and 0.07 without ducts.'
  });

export const ductless = (types: string[]) => flag('Has no ducts', { ...HOURLY, when: { type: types } });
