// Air conditioners and evaporative coolers, one hour at a time.
import { memoByKey } from '../../../memo.js';
import {
  coolingCapacityRatio,
  coolingInputRatio,
  RATED_SENSIBLE_SHARE,
  ROOM_SENSIBLE_SHARE,
  roomInputRatio,
  sensibleCapacityRatio
} from '../../../physics/compressor.js';
import { humidityRatioAt } from '../../../physics/moist-air.js';
import { interpolate } from '../../../numbers.js';
import type { Cooler } from './building.js';
import type { Ductwork } from './ductwork.js';
import { LEAST_DELIVERED } from './heating.js';
import type { Machine, Meter } from './machine.js';
import type { Outdoors } from './outdoors.js';
import { LATENT_F_PER_HUMIDITY, type RoomAir } from './room-air.js';

/** The curves hold within these. */
const OUTDOOR_F = [65, 125] as const;
const WET_BULB_F = [50, 78] as const;
/** The share of the air that touches the coil. */
const CONTACT_SHARE = 0.8;
/** A degree more of wet bulb closes the gap between sensible and total capacity by about this share of the rating. */
const GAP_PER_WET_BULB_F = 0.055;

const MOST_HEAT_F = 250;
const remembered = memoByKey<Float64Array>(20);

/** Wet bulb by the heat in the air, which is taken as dry bulb plus latent heat in °F, for each whole degree. */
function wetBulbsAt(airPsia: number): Float64Array {
  return remembered(`${airPsia}`, () => {
    const wetBulbsF = Array.from(
      { length: WET_BULB_F[1] - WET_BULB_F[0] + 1 },
      (_, step) => WET_BULB_F[0] + step
    );
    const heatsF = wetBulbsF.map((wetF) => wetF + LATENT_F_PER_HUMIDITY * humidityRatioAt(wetF, 1, airPsia));
    return Float64Array.from({ length: MOST_HEAT_F + 2 }, (_, heatF) =>
      interpolate(heatsF, wetBulbsF, heatF)
    );
  });
}

export class Cooling implements Machine {
  private readonly cooler: Omit<Cooler, 'meter' | 'ducts' | 'flowCfm' | 'crankcaseBtuPerHr'>;
  private readonly wetBulbsF: Float64Array;

  constructor(
    {
      share,
      capacityBtuPerHr,
      isAmple,
      inputShare,
      cyclingLoss,
      blowerBtuPerHr,
      hasCompressor,
      isRoomUnit = false
    }: Cooler,
    private readonly ducts: Ductwork,
    private readonly meter: Meter,
    { airPsia }: Outdoors
  ) {
    this.cooler = {
      share,
      capacityBtuPerHr,
      isAmple,
      inputShare,
      cyclingLoss,
      blowerBtuPerHr,
      hasCompressor,
      isRoomUnit
    };
    this.wetBulbsF = wetBulbsAt(airPsia);
  }

  run(room: RoomAir, outdoors: Outdoors): void {
    const { cooler, ducts, meter, wetBulbsF } = this;
    const rated = cooler.capacityBtuPerHr;
    ducts.look(room, outdoors);
    const leakedIn = ducts.freshShare * (outdoors.humidity - room.humidity) * LATENT_F_PER_HUMIDITY;
    let total = rated;
    let sensible = rated;
    let input = rated * cooler.inputShare;
    if (cooler.hasCompressor) {
      const outdoorF = Math.min(OUTDOOR_F[1], Math.max(OUTDOOR_F[0], outdoors.airF));
      const heatF = Math.min(
        MOST_HEAT_F,
        Math.max(0, ducts.returnF + LATENT_F_PER_HUMIDITY * room.humidity + leakedIn)
      );
      const below = wetBulbsF[heatF | 0]!;
      let wetBulbF = below + (wetBulbsF[(heatF | 0) + 1]! - below) * (heatF - (heatF | 0));
      const sensibleShare =
        (cooler.isRoomUnit ? ROOM_SENSIBLE_SHARE : RATED_SENSIBLE_SHARE) *
          sensibleCapacityRatio(wetBulbF, outdoorF) +
        (CONTACT_SHARE * ducts.flowBtuPerHrF * (ducts.returnF - 80)) / rated;
      // A dry coil works as it does at the wet bulb where it just begins to drip.
      const surplus = sensibleShare - coolingCapacityRatio(wetBulbF, outdoorF);
      if (surplus > 0) wetBulbF = Math.min(WET_BULB_F[1], wetBulbF + surplus / GAP_PER_WET_BULB_F);
      const ratio = coolingCapacityRatio(wetBulbF, outdoorF);
      total = rated * ratio;
      sensible = surplus > 0 ? total : rated * Math.max(sensibleShare, ratio / 4);
      input *=
        ratio *
        (cooler.isRoomUnit ? roomInputRatio(wetBulbF, outdoorF) : coolingInputRatio(wetBulbF, outdoorF));
    }
    const removed = sensible - cooler.blowerBtuPerHr;
    const arriving = Math.max(LEAST_DELIVERED * sensible, ducts.delivered * removed - ducts.offsetBtuPerHr);
    const wanted = -cooler.share * room.demandBtu;
    const run = cooler.isAmple ? wanted / arriving : Math.min(1, wanted / arriving);

    meter.input += (run * input) / (1 - cooler.cyclingLoss * Math.max(0, 1 - run));
    meter.auxiliary += run * cooler.blowerBtuPerHr;
    meter.output += run * removed;
    room.unmetBtu -= wanted - run * arriving;
    room.driedBtu += run * (ducts.keptShare * (total - sensible) - ducts.flowBtuPerHrF * leakedIn);
    ducts.runShare = run;
    ducts.addedBtu = -run * removed;
    ducts.spill(room);
  }
}
