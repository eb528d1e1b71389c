import type { Audit } from '../../../engine/audit/audit.js';
import { volumeFt3 } from '../../../engine/audit/house-facts.js';
import { sum } from '../../../engine/numbers.js';
import { ifAny, type Tree } from '../../xml/write.js';
import { CARRIED } from '../extension.js';
import { BTU_PER_HR_PER_KWH_A_YEAR, listedGains } from '../read/gains.js';
import { entryFor, LAMP_WORDS, PROGRAM_NAME, SHELTER_WORDS, TERRAIN_WORDS } from '../vocabulary.js';
import { writeEnclosure } from './enclosure.js';
import { extension, identified, LOCATION_WORDS, onlyIf, partsOf, type Stage } from './parts.js';
import { writeSystems } from './systems.js';

function writeSummary({ house, entered }: Stage, bedrooms: number | undefined): Tree {
  const [SiteType] = entryFor(TERRAIN_WORDS, entered.terrain) ?? [];
  const [ShieldingofHome] = entryFor(SHELTER_WORDS, entered.shelter) ?? [];
  const carried = {
    ...entered,
    terrain: SiteType ? undefined : entered.terrain,
    shelter: ShieldingofHome ? undefined : entered.shelter
  };
  return {
    Site: ifAny({ SiteType, ShieldingofHome }),
    BuildingOccupancy: {
      NumberofResidents: house.occupants,
      ...extension(entered.operation, CARRIED.operation)
    },
    BuildingConstruction: {
      NumberofConditionedFloorsAboveGrade: house.stories,
      AverageCeilingHeight: house.ceilingHeightFt,
      NumberofBedrooms: bedrooms,
      ConditionedFloorArea: house.floorAreaFt2,
      ConditionedBuildingVolume: volumeFt3(house)
    },
    ...extension(carried, CARRIED.house)
  };
}

function writeStation({ weather }: Audit, { prefix }: Stage): Tree | undefined {
  const { station = '', place, climate } = weather ?? {};
  const Name = place ?? climate?.name ?? station;
  if (!Name) return undefined;
  const isNumber = /^\d{6}$/.test(station);
  const named = /\.epw$/i.test(station)
    ? { EPWFilePath: station }
    : { [PROGRAM_NAME]: station && !isNumber ? { station } : undefined };
  return {
    WeatherStation: {
      ...identified(`${prefix}WeatherStation`),
      Name,
      WMO: isNumber ? station : undefined,
      extension: ifAny(named)
    }
  };
}

const writeRefrigerators = (stage: Stage): Tree[] =>
  partsOf(stage, 'refrigerators').map(({ part, id, entered }, index) => ({
    ...identified(id),
    Location: LOCATION_WORDS[part.location],
    RatedAnnualkWh: (part.replaced ? part.newKWhPerYear : part.labelKWhPerYear) || undefined,
    PrimaryIndicator: index === 0,
    ...extension(entered, CARRIED.refrigerator)
  }));

const writeLighting = (stage: Stage): Tree[] =>
  partsOf(stage, 'lighting').map(({ part, id, entered }) => ({
    ...identified(id),
    Location: 'interior',
    Count: part.count,
    LightingType: { [LAMP_WORDS[part.lamp === 'halogen' ? 'incandescent' : part.lamp][0]]: {} },
    AverageWattage: part.watts,
    AverageHoursPerDay: part.hoursPerDay,
    ...extension({ ...entered, lamp: onlyIf(part.lamp, 'halogen') }, CARRIED.lamps)
  }));

/** The internal gains that the occupants, refrigerators and lamps leave over are written as a plug load. */
function writePlugLoad({ house, prefix }: Stage): Tree | undefined {
  const { internalGainsBtuPerHr } = house.operation;
  if (internalGainsBtuPerHr === undefined) return undefined;
  const listedBtuPerHr = sum(listedGains(house), ({ sensible }) => sensible);
  return {
    PlugLoad: {
      ...identified(`${prefix}PlugLoad`),
      PlugLoadType: 'other',
      Load: {
        Units: 'kWh/year',
        Value: Math.max(0, internalGainsBtuPerHr - listedBtuPerHr) / BTU_PER_HR_PER_KWH_A_YEAR
      },
      extension: { FracSensible: 1, FracLatent: 0 }
    },
    extension:
      listedBtuPerHr > internalGainsBtuPerHr
        ? { [PROGRAM_NAME]: { shareOfUsualGains: internalGainsBtuPerHr / listedBtuPerHr } }
        : undefined
  };
}

export const writeDetails = (audit: Audit, stage: Stage): Tree => ({
  BuildingSummary: writeSummary(stage, audit.safety?.ventilation?.bedrooms),
  ClimateandRiskZones: writeStation(audit, stage),
  Enclosure: writeEnclosure(stage),
  Systems: writeSystems(stage),
  Appliances: ifAny({ Refrigerator: writeRefrigerators(stage) }),
  Lighting: ifAny({ LightingGroup: writeLighting(stage) }),
  MiscLoads: writePlugLoad(stage)
});
