import type { House, PartList } from '../../audit/house.js';

type Part<List extends PartList> = House[List][number];

/**
 * A house with one of its parts replaced. Everything else is shared with the original. The fields are spelled
 * out because that gives all variants one layout, which is several times faster to copy and read than a spread.
 */
export function withPart<Key extends keyof House>(house: House, key: Key, value: House[Key]): House {
  const copy: { -readonly [K in keyof House]: House[K] } = {
    floorAreaFt2: house.floorAreaFt2,
    stories: house.stories,
    ceilingHeightFt: house.ceilingHeightFt,
    occupants: house.occupants,
    terrain: house.terrain,
    shelter: house.shelter,
    partitionAreaFt2: house.partitionAreaFt2,
    furnitureLbPerFt2: house.furnitureLbPerFt2,
    thermalMass: house.thermalMass,
    plainSums: house.plainSums,
    ignoresSky: house.ignoresSky,
    passiveSolar: house.passiveSolar,
    solarCollectors: house.solarCollectors,
    operation: house.operation,
    skylights: house.skylights,
    garage: house.garage,
    ventilationFans: house.ventilationFans,
    walls: house.walls,
    windows: house.windows,
    doors: house.doors,
    attics: house.attics,
    foundations: house.foundations,
    airLeakage: house.airLeakage,
    heatingSystems: house.heatingSystems,
    coolingSystems: house.coolingSystems,
    ducts: house.ducts,
    waterHeaters: house.waterHeaters,
    showers: house.showers,
    refrigerators: house.refrigerators,
    lighting: house.lighting
  };
  copy[key] = value;
  return copy;
}

/** A house with some fields changed in each of the components named by id. */
export function changeParts<List extends PartList>(
  house: House,
  list: List,
  changeOf: (id: string) => Partial<Part<List>> | undefined
): House {
  const parts = house[list].map((part) => {
    const change = changeOf(part.id);
    return change ? Object.assign({ ...part }, change) : part;
  });
  return withPart(house, list, parts as unknown as House[List]);
}

export const changePart = <List extends PartList>(
  house: House,
  list: List,
  id: string,
  change: Partial<Part<List>>
): House => changeParts(house, list, (each) => (each === id ? change : undefined));
