// Heat lost by pipes and by a loop of circulating water. Source: the California Simulation Engine's method.
import { WATER_BTU_PER_GAL_F } from './hot-water-use.js';

const INSULATION_BTU_PER_HR_FT_F = 0.02167;
const FILM_BTU_PER_HR_FT2_F = 1.5;
const GAL_PER_FT3 = 7.4805;

export interface Pipe {
  /** The nominal diameter. */
  readonly pipeSizeIn: number;
  readonly pipeInsulationIn: number;
}

export function pipeBtuPerHrFtF({ pipeSizeIn, pipeInsulationIn }: Pipe): number {
  const outsideIn = pipeSizeIn + 0.125;
  const conductance = (overallIn: number) =>
    Math.PI /
    (Math.log(overallIn / outsideIn) / (2 * INSULATION_BTU_PER_HR_FT_F) +
      12 / (FILM_BTU_PER_HR_FT2_F * overallIn));
  return Math.min(conductance(outsideIn), conductance(outsideIn + 2 * pipeInsulationIn));
}

/** For each degree that the water enters above its surroundings. It cools on its way round. */
export function flowingBtuPerHrF(pipe: Pipe, lengthFt: number, gpm: number): number {
  const flow = 60 * gpm * WATER_BTU_PER_GAL_F;
  return flow * (1 - Math.exp((-pipeBtuPerHrFtF(pipe) * lengthFt) / flow));
}

/** What standing water has lost after some hours, for each degree that it began above its surroundings. */
export function standingBtuPerF(pipe: Pipe, lengthFt: number, hours: number): number {
  const heldPerFt = (Math.PI / 4) * (pipe.pipeSizeIn / 12) ** 2 * GAL_PER_FT3 * WATER_BTU_PER_GAL_F;
  return lengthFt * heldPerFt * (1 - Math.exp((-pipeBtuPerHrFtF(pipe) * hours) / heldPerFt));
}
