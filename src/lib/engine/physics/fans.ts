// Fans that run by the clock.

export interface VentilationFan {
  readonly type: 'exhaust' | 'supply' | 'balanced';
  readonly flowCfm: number;
  readonly hoursPerDay: number;
  readonly watts: number | undefined;
  readonly recoveryPercent: number;
}

/** For each cfm that a fan moves, where its power is not known. Source: ANSI/RESNET/ICC 301. */
const USUAL_WATTS_PER_CFM = 0.35;

export const meanFanWatts = ({ type, flowCfm, watts, hoursPerDay }: VentilationFan): number =>
  ((watts ?? USUAL_WATTS_PER_CFM * flowCfm * (type === 'balanced' ? 2 : 1)) * hoursPerDay) / 24;
