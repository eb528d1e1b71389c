// The heat and moisture that a household gives off. Sources: ANSI/RESNET/ICC 301's reference home, and the defaults
// in OpenStudio-HPXML's documentation, "Workflow Inputs".
import type { HouseDocument } from '../../../engine/audit/house.js';
import { at, sum, total } from '../../../engine/numbers.js';
import { BTU_PER_WH, DAYS_PER_YEAR, HOURS_PER_YEAR } from '../../../engine/units.js';
import type { XmlElement } from '../../xml/element.js';
import { entryFor, PROGRAM_NAME } from '../vocabulary.js';
import { isHeated, spaceAt, type Draft, type Dwelling } from './dwelling.js';
import { weekOf } from './thermostat.js';

// prettier-ignore
const BY_HOUR = {
  even: Array.from({ length: 24 }, () => 1),
  people: [35, 35, 35, 35, 35, 59, 82, 55, 27, 14, 14, 14, 14, 14, 19, 27, 41, 55, 68, 82, 82, 70, 53, 35],
  lights: [12, 10, 10, 10, 11, 18, 30, 38, 41, 41, 39, 37, 36, 35, 37, 41, 50, 65, 86, 106, 110, 79, 40, 18],
  plugs: [36, 36, 36, 36, 36, 36, 38, 41, 42, 42, 42, 42, 42, 42, 42, 44, 47, 50, 51, 50, 48, 44, 40, 37],
  television: [14, 7, 4, 3, 4, 6, 10, 15, 20, 25, 28, 31, 33, 38, 42, 46, 54, 62, 80, 110, 132, 125, 77, 34],
  chores: [8, 8, 8, 8, 8, 15, 23, 39, 46, 46, 46, 54, 62, 46, 39, 54, 76, 134, 114, 58, 39, 31, 23, 15]
};

export const BTU_PER_HR_PER_KWH_A_YEAR = (1000 * BTU_PER_WH) / HOURS_PER_YEAR;
const KWH_PER_THERM = 100 / BTU_PER_WH;
const PERSON_BTU_PER_DAY = { sensible: 3716, latent: 2884 };
const FREEZER_KWH = 319.8;
/** 42.6 W for 10.5 hours a day, in the warmer two fifths of the year. */
const CEILING_FAN_KWH = 0.0426 * 10.5 * 0.4 * DAYS_PER_YEAR;

/** Straight lines through RECS 2020. */
const BEDROOMS_BY_RESIDENTS = {
  'single-family detached': [-2.19, 2.08],
  'single-family attached': [-1.98, 1.89],
  'apartment unit': [-1.36, 1.49],
  'manufactured home': [-1.26, 1.61]
} as const;

/** Where the residents are known: kWh a year, and more for each resident and each ft². From RECS 2020. */
const PLUG_LOADS_BY_RESIDENTS = {
  'single-family detached': { other: [786.9, 241.8, 0.33], tv: [334, 92.2, 0.06] },
  'single-family attached': { other: [654.9, 206.5, 0.21], tv: [283.9, 80.1, 0.07] },
  'apartment unit': { other: [706.6, 149.3, 0.1], tv: [190.3, 81, 0.11] },
  'manufactured home': { other: [1795.1, 0, 0], tv: [99.9, 129.6, 0.21] }
} as const;

function usualPlugKWh(kind: 'other' | 'tv', dwelling: Dwelling): number {
  const { residents, facilityType, floorAreaFt2, bedrooms } = dwelling;
  if (residents === undefined) return kind === 'tv' ? 413 + 69 * bedrooms : 0.91 * floorAreaFt2;
  const [base, each, perFt2] = (entryFor(PLUG_LOADS_BY_RESIDENTS, facilityType) ??
    PLUG_LOADS_BY_RESIDENTS['single-family detached'])[kind];
  return base + each * residents + perFt2 * floorAreaFt2;
}

/** Yearly means, in Btu/h. */
interface Gain {
  readonly sensible: number;
  readonly latent: number;
  readonly byHour: readonly number[];
  /** What it draws in a year, if it is electric. */
  readonly kWhPerYear?: number;
}

const gainOf = (
  kWhPerYear: number,
  sensibleShare: number,
  latentShare: number,
  byHour: readonly number[],
  isElectric = true
): Gain => ({
  kWhPerYear: isElectric ? kWhPerYear : 0,
  sensible: kWhPerYear * sensibleShare * BTU_PER_HR_PER_KWH_A_YEAR,
  latent: kWhPerYear * latentShare * BTU_PER_HR_PER_KWH_A_YEAR,
  byHour
});

export const usageOf = (element: XmlElement | undefined, name = 'UsageMultiplier'): number =>
  element?.number(`extension/${name}`) ?? 1;

/** The bedrooms of a usual house with as many residents, which is what the standard's equations take. */
export function usageBedrooms({ residents, bedrooms, facilityType }: Dwelling): number {
  if (residents === undefined) return bedrooms;
  const [base, each] =
    entryFor(BEDROOMS_BY_RESIDENTS, facilityType) ?? BEDROOMS_BY_RESIDENTS['single-family detached'];
  return Math.max(0, base + each * residents);
}

export const laundryLoadsPerDay = (dwelling: Dwelling): number =>
  dwelling.residents === 0 ? 0 : (164 + 46.5 * usageBedrooms(dwelling)) / DAYS_PER_YEAR;

export interface Listed {
  readonly occupants: number;
  readonly refrigerators: readonly Draft<'refrigerators'>[];
  readonly lighting: readonly Draft<'lighting'>[];
}

/** Of the people and things that an audit lists. */
export function listedGains({ occupants, refrigerators, lighting }: Listed): Gain[] {
  const coldKWh = sum(refrigerators, ({ location = 'heated', labelKWhPerYear = 0 }) =>
    location === 'heated' ? labelKWhPerYear : 0
  );
  const lampKWh = sum(
    lighting,
    ({ count = 1, watts = 0, hoursPerDay = 0 }) => (count * watts * hoursPerDay * DAYS_PER_YEAR) / 1000
  );
  const { sensible, latent } = PERSON_BTU_PER_DAY;
  return [
    { sensible: (occupants * sensible) / 24, latent: (occupants * latent) / 24, byHour: BY_HOUR.people },
    gainOf(coldKWh, 1, 0, BY_HOUR.even),
    gainOf(lampKWh, 1, 0, BY_HOUR.lights)
  ];
}

function miscellaneousGains(dwelling: Dwelling): Gain[] {
  const { details, floorAreaFt2, remarks } = dwelling;
  const bedrooms = usageBedrooms(dwelling);
  const fireplaceTherms = (1.95 / 0.032) * (0.5 + bedrooms / 12 + floorAreaFt2 / 7680);
  const usual = (type = '') => {
    if (type === 'other')
      return { kWh: usualPlugKWh('other', dwelling), sensible: 0.855, latent: 0.045, byHour: BY_HOUR.plugs };
    if (type.startsWith('tv'))
      return { kWh: usualPlugKWh('tv', dwelling), sensible: 1, latent: 0, byHour: BY_HOUR.television };
    if (type === 'fireplace')
      return { kWh: fireplaceTherms * KWH_PER_THERM, sensible: 0.5, latent: 0.1, byHour: BY_HOUR.lights };
    return {
      kWh: 0,
      sensible: /vehicle|pump|grill|lighting|sauna/.test(type) ? 0 : 1,
      latent: 0,
      byHour: BY_HOUR.plugs
    };
  };
  const loads = [...details.all('MiscLoads/PlugLoad'), ...details.all('MiscLoads/FuelLoad')];
  if (loads.length === 0 && !dwelling.isOwn) {
    remarks.add('assumed', 'usual plug loads');
    return ['other', 'tv']
      .map(usual)
      .map(({ kWh, sensible, latent, byHour }) => gainOf(kWh, sensible, latent, byHour));
  }
  return loads.map((load) => {
    const { kWh, sensible, latent, byHour } = usual(load.word(`${load.name}Type`));
    const units = load.word('Load/Units');
    const scale = units === 'therm/year' ? KWH_PER_THERM : units === 'w' ? HOURS_PER_YEAR / 1000 : 1;
    const stated = load.number('Load/Value');
    return gainOf(
      usageOf(load) *
        (stated === undefined
          ? dwelling.residents === 0
            ? 0
            : remarks.assume('usual plug loads', kWh)
          : stated * scale),
      load.number('extension/FracSensible', 1) ?? sensible,
      load.number('extension/FracLatent', 1) ?? latent,
      weekOf(load, 'ScheduleFractions') ?? byHour,
      load.name === 'PlugLoad'
    );
  });
}

function applianceGains(dwelling: Dwelling, hasUnheatedRoom: boolean): Gain[] {
  const { details, remarks } = dwelling;
  const bedrooms = usageBedrooms(dwelling);
  const burns = (appliance?: XmlElement) => (appliance?.word('FuelType') ?? 'electricity') !== 'electricity';
  const models: Record<
    string,
    (appliance?: XmlElement) => readonly [kWh: number, sensible: number, latent: number]
  > = {
    ClothesWasher: () => [53.53 + 15.18 * bedrooms, 0.27, 0.03],
    Dishwasher: () => [60 + 24 * bedrooms, 0.3, 0.3],
    ClothesDryer(dryer) {
      const kWh = burns(dryer)
        ? (14.3 + 4.05 * bedrooms) * KWH_PER_THERM + 31.5 + 8.93 * bedrooms
        : 398 + 113 * bedrooms;
      return dryer?.flag('Vented') === false ? [kWh, 0.9, 0.1] : [kWh, 0.135, 0.015];
    },
    CookingRange: (range) =>
      burns(range)
        ? [(22.6 + 2.7 * bedrooms) * (KWH_PER_THERM + 1), 0.64, 0.16]
        : [(331 + 39 * bedrooms) * (range?.flag('IsInduction') ? 0.91 : 1), 0.72, 0.08]
  };
  const isIndoors = (appliance: XmlElement | undefined, usually = true) => {
    const space = appliance && spaceAt(appliance, 'Location');
    return space ? isHeated(space) : usually;
  };
  const working = Object.entries(models).flatMap(([name, model]) =>
    (lacks(dwelling, 'Appliances') ? [undefined] : details.all(`Appliances/${name}`))
      .filter((appliance) => isIndoors(appliance))
      .map((appliance) => {
        const [kWh, sensible, latent] = remarks.assume('usual use of appliances and water', model(appliance));
        return gainOf(kWh * usageOf(appliance), sensible, latent, BY_HOUR.chores, !burns(appliance));
      })
  );
  const freezers = details
    .all('Appliances/Freezer')
    .filter((freezer) => isIndoors(freezer, !hasUnheatedRoom));
  const steadyKWh =
    sum(freezers, (freezer) => (freezer.number('RatedAnnualkWh') ?? FREEZER_KWH) * usageOf(freezer)) +
    sum(
      details.all('Lighting/CeilingFan'),
      (fan) => CEILING_FAN_KWH * (fan.number('Count') ?? fan.number('Quantity') ?? dwelling.bedrooms + 1)
    );
  // Water that stands or runs in the house takes up heat as it evaporates.
  const water =
    usageOf(details.first('BuildingSummary/BuildingOccupancy'), 'GeneralWaterUseUsageMultiplier') / 24;
  return [
    ...working,
    gainOf(steadyKWh, 1, 0, BY_HOUR.even),
    {
      sensible: -water * (1227 + 409 * bedrooms),
      latent: water * (1245 + 415 * bedrooms),
      byHour: BY_HOUR.even
    }
  ];
}

/** The electricity of plug loads and appliances, apart from refrigerators. */
export const unlistedKWhPerYear = (dwelling: Dwelling): number =>
  sum(
    [...miscellaneousGains(dwelling), ...(dwelling.residents === 0 ? [] : applianceGains(dwelling, false))],
    ({ kWhPerYear = 0 }) => kWhPerYear
  );

/** Whether a file is of a kind that leaves a whole subject out, rather than saying that the house has none. */
export const lacks = ({ details, isOwn }: Dwelling, subject: 'Appliances' | 'Lighting'): boolean =>
  !isOwn && !details.first(subject) && !details.first('MiscLoads');

export function readGains(
  listed: Listed,
  hasUnheatedRoom: boolean,
  dwelling: Dwelling
): HouseDocument['operation'] {
  const gains = [...listedGains(listed), ...miscellaneousGains(dwelling)];
  if (dwelling.isOwn) {
    if (!dwelling.details.first('MiscLoads')) return {};
    const share = dwelling.details.number(`MiscLoads/extension/${PROGRAM_NAME}/shareOfUsualGains`) ?? 1;
    return { internalGainsBtuPerHr: share * sum(gains, ({ sensible }) => sensible) };
  }
  if (dwelling.residents !== 0) gains.push(...applianceGains(dwelling, hasUnheatedRoom));
  const shaped = gains.filter(({ byHour }) => total(byHour) > 0);
  const gainsByHour = BY_HOUR.even.map((_, hour) =>
    Math.max(
      0,
      Math.round(sum(shaped, ({ sensible, byHour }) => (24 * sensible * at(byHour, hour)) / total(byHour)))
    )
  );
  return {
    internalGainsBtuPerHr: Math.max(0, Math.round(sum(gains, ({ sensible }) => sensible))),
    latentGainsBtuPerHr: Math.round(sum(gains, ({ latent }) => latent)),
    gainsByHour: total(gainsByHour) > 0 ? gainsByHour : undefined
  };
}
