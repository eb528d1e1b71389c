// The whole building's loads on the design days, as a steady heat balance. MulTEA itself reports none.
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import type { Rooms } from '../../../../audit/multifamily/zones.js';
import { at, mean, sum } from '../../../../numbers.js';
import { RADIANS_PER_DEG } from '../../../../units.js';
import { incidentSolar, type IncidentSolar } from '../../../../weather/solar.js';
import {
  DAYTIME_SUN_RATIO,
  designDifferenceF,
  designLatentBtuPerHr,
  designLoad,
  JULY,
  SUMMER_FILM_BTU_PER_HR_FT2_F
} from '../../../design-day.js';
import type { Sizing, SizingLine } from '../../../model.js';
import type { Surface, ThermalBuilding } from '../../core/building.js';
import { bySlot } from '../../core/schedule.js';
import type { Setting } from '../setting.js';
import { naturalCfmIn } from './air.js';
import { airUa, apertureFt2, lossesByPart, OUTDOOR_AIR, uaOf, type Loss } from './heat-loss.js';
import { zonedOf } from './shell.js';

/** The daytime mean, blended from that on the roof and the four walls of a box. */
function sunOn({ tiltDeg, azimuthDeg }: Surface, sun: IncidentSolar): number {
  const northward = Math.cos(azimuthDeg * RADIANS_PER_DEG);
  const onWall =
    northward ** 2 * (northward > 0 ? sun.north : sun.south) + (1 - northward ** 2) * sun.eastWest;
  const level = Math.cos(tiltDeg * RADIANS_PER_DEG) ** 2;
  return DAYTIME_SUN_RATIO * (sun.diffuse + level * sun.horizontal + (1 - level) * onWall);
}

function summerGain(loss: Loss, differenceF: number, sun: IncidentSolar): number {
  const { surface } = loss;
  if (surface.beyond.kind === 'ground') return 0;
  if (surface.beyond.kind !== 'outdoors') return uaOf(loss) * differenceF;
  const absorbingFt2 = (surface.beyond.absorptance * uaOf(loss)) / SUMMER_FILM_BTU_PER_HR_FT2_F;
  return uaOf(loss) * differenceF + (apertureFt2(loss) + absorbingFt2) * sunOn(surface, sun);
}

export function designLoads(
  building: Multifamily,
  rooms: readonly Rooms[],
  { zones }: Pick<ThermalBuilding, 'zones'>,
  setting: Setting
): Sizing {
  const { climate } = setting;
  const { heatingF, coolingF } = climate.design;
  const zoned = zonedOf(building, rooms, setting);
  const conditioned = rooms.filter(({ isConditioned }) => isConditioned);
  const served = zones.filter(({ id }) => conditioned.some((each) => each.id === id));
  const fans = served.flatMap(({ air }) => air.fans ?? []);
  const cfm =
    sum(conditioned, naturalCfmIn(zoned, climate)) +
    sum(fans, (fan) => fan.onShare * (1 - fan.recoveredShare) * Math.max(fan.supplyCfm, fan.exhaustCfm));
  const gains = (kind: 'convective' | 'radiant' | 'latent') =>
    sum(served, (zone) => mean([...bySlot(zone.gains?.[kind] ?? 0)]));
  const parts = lossesByPart(zoned, climate);
  const lines = (differenceF: number, flowOf: (loss: Loss) => number): SizingLine[] => [
    ...parts.map((losses) => {
      const { id, name } = at(losses, 0).part;
      return { id, name, btuPerHr: sum(losses, (loss) => loss.felt * flowOf(loss)) };
    }),
    { ...OUTDOOR_AIR, btuPerHr: airUa(cfm, climate) * differenceF }
  ];
  const [winterF, summerF] = [designDifferenceF(climate, 'heating'), designDifferenceF(climate, 'cooling')];
  const sun = at(incidentSolar(climate), JULY);
  return {
    heating: designLoad(
      'Steady-state heat loss of the whole building, with mean air leakage and no distribution losses (not Manual J)',
      heatingF,
      lines(winterF, (loss) => uaOf(loss) * winterF)
    ),
    cooling: designLoad(
      'Steady-state sol-air heat balance of the whole building, with July daytime sun (not Manual J)',
      coolingF,
      [
        ...lines(summerF, (loss) => summerGain(loss, summerF, sun)),
        {
          id: 'internalGains',
          name: 'People and appliances',
          btuPerHr: gains('convective') + gains('radiant')
        }
      ],
      { latentBtuPerHr: designLatentBtuPerHr(cfm, climate) + gains('latent') }
    )
  };
}
