import { primaryHeating } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import { annualUseMMBtu, type EnergyUse } from '../../energy.js';
import { once } from '../../memo.js';
import { isInSolarTable, SOLAR_TABLE_RANGE_DEG } from '../../weather/solar.js';
import { heatLossOf, type Model, type Performance } from '../model.js';
import { prepareBaseLoad } from './base-load.js';
import { coolingSize } from './cooling-size.js';
import type { Edition } from './edition.js';
import { prepareEnvelope } from './envelope.js';
import { heatingSize } from './heating-size.js';
import { prepareHvac } from './hvac.js';
import { prepareInfiltration } from './infiltration.js';
import { monthlyLoads, type MonthLoad } from './loads.js';
import type { Setting } from './setting.js';
import { siteOf } from './site.js';
import { prepareSpaces } from './spaces.js';
import { working } from './working.js';

function warningsFor({ base, site: { climate } }: Setting): string[] {
  const warnings = base.windows
    .filter((window) => window.overhangDepthFt)
    .map(
      ({ name, shadePercent }) =>
        `${name}: NEAT has no overhangs, and takes the window to be ${shadePercent}% shaded.`
    );
  const [southDeg, northDeg] = SOLAR_TABLE_RANGE_DEG;
  if (!isInSolarTable(climate)) {
    warnings.push(
      `${climate.name} is at latitude ${climate.latitudeDeg}°, outside NEAT's ${southDeg}° to ${northDeg}°, so sun on walls and windows is worked out from the sun's path, not taken from NEAT's table.`
    );
  }
  return warnings;
}

/** NEAT's monthly model of a house, in either edition. */
export const neatModel =
  (edition: Edition): Model<House> =>
  (base, climate, { conditions }) => {
    const setting: Setting = { base, site: siteOf(climate), edition, conditions };
    const infiltration = prepareInfiltration(setting);
    const envelope = prepareEnvelope(setting, infiltration);
    const spaces = prepareSpaces(setting, envelope.wasteHeatBtuPerHrF);
    const baseLoadOf = prepareBaseLoad(setting, spaces);

    const { type, outputKBtuPerHr } = primaryHeating(base);
    const hvac = prepareHvac(setting, spaces, {
      capacityBtuPerHr: once(() =>
        type === 'heatPump' || outputKBtuPerHr === undefined
          ? Math.max(1, heatingSize(base, envelope, infiltration, setting).requiredBtuPerHr)
          : 1000 * outputKBtuPerHr
      ),
      sealedHeatingMMBtu: once(() => {
        const sealed = evaluate({
          ...base,
          airLeakage: { ...base.airLeakage, sealed: true },
          ducts: { ...base.ducts, sealed: true }
        });
        return annualUseMMBtu(sealed.energy, 'heating');
      })
    });

    const loadsOf = (house: House, steps?: MonthLoad[]) =>
      monthlyLoads(
        house,
        {
          shell: envelope.total(house),
          coolingOffsetBtuPerHrF: envelope.coolingOffsetBtuPerHrF(house),
          air: infiltration.flows(house),
          heatDrawnBtuPerHr: baseLoadOf(house).heatDrawnBtuPerHr
        },
        setting,
        steps
      );

    function evaluate(house: House): Performance {
      const loads = loadsOf(house);
      const energy: EnergyUse[] = [];
      hvac.addEnergy(energy, house, loads);
      for (const use of baseLoadOf(house).energy) energy.push(use);
      return {
        heatingLoadMMBtu: loads.annualHeatingMMBtu,
        coolingLoadMMBtu: loads.annualCoolingMMBtu,
        energy
      };
    }

    return {
      warnings: warningsFor(setting),
      evaluate,
      explain(house) {
        const loads: MonthLoad[] = [];
        loadsOf(house, loads);
        return working(house, {
          setting,
          envelope,
          infiltration,
          hvac,
          loads,
          hotWaterGalPerDay: baseLoadOf(house).hotWaterGalPerDay
        });
      },
      heatLoss: (house) =>
        heatLossOf([
          ...envelope
            .parts(house)
            .map(({ type, surface }) => ({ type, uaBtuPerHrF: surface.winter.uaBtuPerHrF })),
          { type: 'infiltration', uaBtuPerHrF: infiltration.meanUaBtuPerHrF(house) }
        ]),
      size: (house) => ({
        heating: heatingSize(house, envelope, infiltration, setting),
        cooling: coolingSize(house, envelope, infiltration, setting)
      })
    };
  };
