import type { Audit } from '../../src/lib/engine/audit/audit.js';
import { sampleAudit } from './app.js';

/** The sample house with two made-up gas bills, far lower than predicted. */
export const billedSample = (): Audit => ({
  ...sampleAudit(),
  bills: {
    adjustSavings: true,
    meters: [
      {
        id: 'gas',
        name: 'Gas',
        fuel: 'naturalGas',
        unit: 'therms',
        baseLoadPerMonth: 0,
        periods: [
          { id: 'january', start: '2024-12-31', end: '2025-01-31', usage: 80 },
          { id: 'february', end: '2025-02-28', usage: 70 }
        ]
      }
    ]
  }
});
