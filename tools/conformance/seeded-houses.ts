// Invented houses whose true values are hidden from their audits, with the bills that those values give.
// The draws know nothing of the fitter's ranges, differ from wall to wall, and include errors that it may not move.
import { emptyAudit, type Audit, type ModelId } from '../../src/lib/engine/audit/audit.js';
import type { HouseDocument } from '../../src/lib/engine/audit/house.js';
import { shellOf } from '../../src/lib/engine/audit/quick-start.js';
import { inForce } from '../../src/lib/engine/calibration/accepted.js';
import { calibrate } from '../../src/lib/engine/calibration/calibrate.js';
import { withCalibration } from '../../src/lib/engine/calibration/stored.js';
import { pricesOf } from '../../src/lib/engine/economics/prices.js';
import { assembliesOf } from '../../src/lib/engine/models/assemblies.js';
import type { Performance } from '../../src/lib/engine/models/model.js';
import { at, sum } from '../../src/lib/engine/numbers.js';
import { candidatesOf, selectionOf, studyOf, type Study } from '../../src/lib/engine/study.js';
import { BUFFALO_STATION } from '../../src/lib/engine/weather/built-in.js';
import { normalsFrom, shareBelow } from '../../src/lib/engine/chance.js';
import { withBills } from '../../tests/support/billed.js';
import { median } from './figures.js';

type Normal = () => number;

/** A house as an auditor enters it. Half have a blower door reading, and half a combustion analyzer's. */
function described(normal: Normal): HouseDocument {
  const between = (low: number, high: number) => Math.round(low + (high - low) * shareBelow(normal()));
  const oneOf = <const T>(...options: T[]) => at(options, Math.floor(options.length * shareBelow(normal())));
  const stories = oneOf(1, 2);
  const shell = shellOf({
    lengthFt: between(28, 50),
    widthFt: between(22, 30),
    stories,
    ceilingHeightFt: 8,
    front: 'south',
    foundation: oneOf('slab', 'vented', 'unintentionallyHeated')
  });
  const wall = oneOf(
    { insulation: 'none' },
    { insulation: 'none' },
    { insulation: 'batts', insulationR: 11 }
  );
  const glazing = oneOf('single', 'double');
  const beforeCfm = Math.round((shell.floorAreaFt2 * between(15, 30)) / 10);
  const efficiency = oneOf('steadyStateEfficiencyPercent', 'afuePercent');
  return {
    floorAreaFt2: shell.floorAreaFt2,
    stories,
    occupants: between(1, 5),
    walls: shell.walls.map((each, index) => ({ ...each, ...wall, id: `wall-${index}` })),
    windows: shell.walls.map((_, index) => ({
      id: `windows-${index}`,
      wallId: `wall-${index}`,
      count: stories * between(2, 4),
      widthIn: 32,
      heightIn: 54,
      glazing
    })),
    attics: shell.attics.map((each) => ({
      ...each,
      id: 'attic',
      insulation: 'batts',
      insulationDepthIn: between(1, 6)
    })),
    foundations: shell.foundations.map((each) => ({
      ...each,
      id: 'foundation',
      wallHeightFt: each.type === 'vented' ? 3 : 8,
      wallExposedPercent: each.type === 'vented' ? 75 : 25
    })),
    airLeakage: oneOf<HouseDocument['airLeakage']>(
      { beforeCfm, afterCfm: Math.round(0.7 * beforeCfm), sealingCostUsd: 600 },
      { naturalAirChangesPerHr: between(6, 12) / 10 }
    ),
    heatingSystems: [
      {
        id: 'furnace',
        type: 'forcedAirFurnace',
        fuel: 'naturalGas',
        role: 'primary',
        [efficiency]: between(68, 82)
      }
    ],
    waterHeaters: [{ id: 'heater', fuel: oneOf('naturalGas', 'electricity') }]
  };
}

/** The house as it really is. Each figure here is a standard deviation. */
function hidden(audit: Audit, normal: Normal): Audit {
  const { building: house, library } = studyOf(audit).audit;
  const assemblies = assembliesOf(library);
  const off = (share: number) => Math.exp(share * normal());
  const [walls, windows, warmerF] = [off(0.13), off(0.08), 3 * normal()];
  const entered = audit.building ?? {};
  const { beforeCfm, naturalAirChangesPerHr } = entered.airLeakage ?? {};
  const building: HouseDocument = {
    ...entered,
    walls: entered.walls?.map((wall, index) => ({
      ...wall,
      assemblyR: assemblies.wallR(at(house.walls, index)) * walls * off(0.07)
    })),
    windows: entered.windows?.map((window, index) => ({
      ...window,
      uFactor: assemblies.glazing(at(house.windows, index)).u * windows,
      shadePercent: 60 * shareBelow(normal())
    })),
    attics: entered.attics?.map((attic, index) => ({
      ...attic,
      assemblyR: assemblies.ceilingR(at(house.attics, index)) * off(0.15)
    })),
    airLeakage: {
      ...entered.airLeakage,
      beforeCfm: beforeCfm && beforeCfm * off(0.05),
      naturalAirChangesPerHr: naturalAirChangesPerHr && naturalAirChangesPerHr * off(0.25)
    },
    heatingSystems: entered.heatingSystems?.map(
      ({ afuePercent, steadyStateEfficiencyPercent, ...system }) => ({
        ...system,
        afuePercent: afuePercent && afuePercent + 3 * normal(),
        steadyStateEfficiencyPercent: steadyStateEfficiencyPercent && steadyStateEfficiencyPercent + normal()
      })
    ),
    operation: {
      heatingDayF: house.operation.heatingDayF + warmerF,
      heatingNightF: house.operation.heatingNightF + warmerF + normal(),
      internalGainsBtuPerHr: 2600 * off(0.25)
    }
  };
  return { ...audit, building };
}

function seededHouse(seed: number, model: ModelId): { audit: Audit; truth: Study } {
  const normal = normalsFrom(Math.imul(seed, 0x9e3779b1));
  const audit: Audit = {
    ...emptyAudit(),
    model,
    weather: { station: BUFFALO_STATION },
    building: described(normal)
  };
  const truth = studyOf(hidden(audit, normal));
  const billing = {
    more: { naturalGas: 80 * shareBelow(normal()), electricity: 2000 + 5000 * shareBelow(normal()) },
    noise: () => 1 + 0.05 * normal(),
    readOn: 1 + (seed % 28)
  };
  return { audit: withBills(audit, truth.model.evaluate(truth.building).energy, billing), truth };
}

/** What an audit's package is predicted to save, against what that same work saves in the true house. */
function savingsError(audit: Audit, truth: Study): number {
  const study = inForce(studyOf(audit));
  const prices = pricesOf(study.audit.library);
  const usdOf = ({ energy }: Performance) =>
    sum(energy, (use) => use.annualMMBtu * prices.usdPerMMBtu(use.fuel));
  const { before, after, installed } = selectionOf(study, candidatesOf(study));
  const { evaluate } = truth.model;
  const improved = installed.reduce(
    (building, { candidate }) => candidate.apply(building, evaluate(building).energy),
    truth.building
  );
  const trueUsd = usdOf(evaluate(truth.building)) - usdOf(evaluate(improved));
  return Math.abs((usdOf(before.performance) - usdOf(after.performance)) / trueUsd - 1);
}

type Errors = Record<'before' | 'after', number>;

/** The errors in package savings of the first so many houses. */
export const seededErrors = (model: ModelId, houses: number): Errors[] =>
  Array.from({ length: houses }, (_, index) => {
    const { audit, truth } = seededHouse(index + 1, model);
    return {
      before: savingsError(audit, truth),
      after: savingsError(withCalibration(audit, calibrate(audit)), truth)
    };
  });

export const mediansOf = (errors: readonly Errors[]): Errors => ({
  before: median(errors.map(({ before }) => before)),
  after: median(errors.map(({ after }) => after))
});
