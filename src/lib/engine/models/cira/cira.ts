// CIRA's monthly day-and-night model of a house. Source: Sonderegger, Garnier and Cleary (LBL), misprints corrected.
import { cooledShare, leakageAsFound } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import { daysIn } from '../../calendar.js';
import { addEnergy, type EnergyUse } from '../../energy.js';
import { memoRecent } from '../../memo.js';
import { at, sum, total } from '../../numbers.js';
import { BTU_PER_MMBTU } from '../../units.js';
import type { Season } from '../../weather/climate.js';
import { syntheticYearWarnings } from '../../weather/year-of.js';
import { groundworkFor } from '../groundwork.js';
import { addFanEnergy } from '../house/use.js';
import { heatLossOf, type Model } from '../model.js';
import { baseLoadOf } from './base-load.js';
import { coolingPlant, heatingPlant, type Plant } from './equipment.js';
import { outdoorAirCfm } from './infiltration.js';
import { monthlyLoads, monthlyMMBtu, type MonthLoad } from './loads.js';
import { HALF_DAY_HR } from './setback.js';
import type { Setting } from './setting.js';
import { prepareShell, sunThrough } from './shell.js';
import { ciraSiteOf } from './site.js';
import { componentsOf, working } from './working.js';

function warningsFor({ base, climate }: Setting): string[] {
  const cautions = [
    [
      !leakageAsFound(base),
      'With no blower door reading, leakage is estimated from the components, by round figures that are unconfirmed.'
    ],
    [
      base.passiveSolar.length > 0,
      'Solar walls are rated by solar-load ratio, with coefficients that are unconfirmed. They add nothing to the cooling load.'
    ],
    [
      base.heatingSystems.some(({ type }) => type === 'heatPump') ||
        base.coolingSystems.some(({ type }) => type !== 'evaporative'),
      "The efficiency of compressors follows curves that are not confirmed to be CIRA's, and their latent load is left out."
    ],
    [
      base.foundations.some(({ type }) => type === 'unintentionallyHeated'),
      'CIRA has no waste heat, and takes an unintentionally heated space to be unconditioned.'
    ],
    [
      base.waterHeaters.some(({ type, location }) => type === 'heatPump' && location === 'heated'),
      'CIRA leaves out the heat that a heat pump water heater takes from the rooms.'
    ]
  ] as const;
  return [...syntheticYearWarnings(climate), ...cautions.filter(([holds]) => holds).map(([, text]) => text)];
}

export const ciraModel: Model<House> = (base, climate, library) => {
  const setting: Setting = {
    ...groundworkFor(base, climate, library),
    site: ciraSiteOf(climate),
    outsideFilm: library.conditions.outsideFilmBtuPerHrFt2F
  };
  const partsOf = prepareShell(setting);

  const byParts = <Result>(keys: readonly (keyof House)[], compute: (house: House) => Result) =>
    memoRecent((a: House, b: House) => keys.every((key) => a[key] === b[key]), compute);
  const baseLoadFor = byParts(
    ['waterHeaters', 'showers', 'refrigerators', 'lighting', 'operation'],
    (house) => baseLoadOf(house, setting)
  );
  const airFor = byParts(['airLeakage', 'windows', 'doors', 'ventilationFans'], (house) => ({
    heating: outdoorAirCfm(house, 'heating', setting),
    cooling: outdoorAirCfm(house, 'cooling', setting)
  }));
  const plantsFor = byParts(['heatingSystems', 'coolingSystems', 'ducts'], (house) => ({
    heating: house.heatingSystems.map((system) => heatingPlant(system, house, setting)),
    cooling: house.coolingSystems.map((unit) => coolingPlant(unit, house, setting))
  }));

  function calculate(house: House) {
    const [parts, baseLoad, air, plants] = [
      partsOf(house),
      baseLoadFor(house),
      airFor(house),
      plantsFor(house)
    ];
    const sun = sunThrough(parts);
    const loadsFor = (season: Season) =>
      monthlyLoads(
        house,
        season,
        { parts, sun, baseLoad, air: air[season], plants: plants[season] },
        setting
      );
    return { parts, baseLoad, plants, loads: { heating: loadsFor('heating'), cooling: loadsFor('cooling') } };
  }

  const fuelMMBtu = (plant: Plant, share: number, loads: readonly MonthLoad[]) =>
    loads.map(({ halves }, month) => {
      const dailyBtu = sum(['day', 'night'] as const, (half) => {
        const { btu, indoorF } = halves[half];
        return (
          HALF_DAY_HR *
          plant.inputBtuPerHr(
            (share * btu) / HALF_DAY_HR,
            at(setting.site.months, month).outdoorF[half],
            indoorF
          )
        );
      });
      return (daysIn(month) * dailyBtu) / BTU_PER_MMBTU;
    });

  return {
    warnings: warningsFor(setting),
    evaluate(house) {
      const { baseLoad, plants, loads } = calculate(house);
      const energy: EnergyUse[] = [];
      const heated = house.heatingSystems.map((system, index) =>
        fuelMMBtu(at(plants.heating, index), system.sharePercent / 100, loads.heating)
      );
      const houseMMBtu = sum(heated, total);
      house.heatingSystems.forEach((system, index) => {
        const mmBtu = at(heated, index);
        addEnergy(
          energy,
          system.fuel,
          'heating',
          mmBtu,
          1 - setting.offCycleSaving(system, total(mmBtu), houseMMBtu)
        );
      });
      house.coolingSystems.forEach((unit, index) =>
        addEnergy(
          energy,
          'electricity',
          'cooling',
          fuelMMBtu(at(plants.cooling, index), cooledShare(unit, house), loads.cooling)
        )
      );
      energy.push(...baseLoad.energy);
      addFanEnergy(energy, house);
      return {
        heatingLoadMMBtu: total(monthlyMMBtu(loads.heating)),
        coolingLoadMMBtu: total(monthlyMMBtu(loads.cooling)),
        energy
      };
    },
    explain(house) {
      const { parts, baseLoad, loads } = calculate(house);
      return working(house, parts, baseLoad, loads, setting);
    },
    heatLoss(house) {
      const { parts, loads } = calculate(house);
      return heatLossOf(componentsOf(parts, loads.heating));
    },
    size: setting.size
  };
};
