/** Browsers differ in the last digits of powers and sines. */
const TOLERANCE = 1e-9;

/** Whether every number in a frozen result is in today's too. Wording may change, and fields may be added. */
export function sameFigures(frozen: unknown, today: unknown): boolean {
  if (typeof frozen === 'number')
    return typeof today === 'number' && Math.abs(frozen - today) <= TOLERANCE * Math.max(1, Math.abs(frozen));
  if (typeof frozen !== 'object' || frozen === null) return true;
  return Object.entries(frozen).every(([key, value]) =>
    sameFigures(value, (today as Record<string, unknown> | null | undefined)?.[key])
  );
}
