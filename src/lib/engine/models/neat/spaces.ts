// Temperatures of the spaces that ducts and appliances stand in.
import { largest } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import type { Monthly } from '../../calendar.js';
import { memo } from '../../memo.js';
import { monthlyDryBulbF } from '../../weather/climate.js';
import { atticTemperaturesF } from './attics.js';
import { subspaceTemperaturesF } from './foundations.js';
import type { Setting } from './setting.js';

export interface Spaces {
  readonly outdoorF: Monthly;
  /** The largest attic, or outdoors if there is none. */
  atticF(house: House): Monthly;
  /** The largest unintentionally heated foundation space, if there is one. */
  subspaceF(house: House): Monthly | undefined;
}

export function prepareSpaces(setting: Setting, wasteHeatBtuPerHrF: number): Spaces {
  const indoorF = setting.base.operation.heatingDayF;
  const outdoorF = monthlyDryBulbF(setting.site.climate);
  const atticF = memo((attics: House['attics']) => {
    const attic = largest(attics);
    return attic ? atticTemperaturesF(attic, indoorF, setting) : outdoorF;
  });
  const subspaceF = memo((foundations: House['foundations']) => {
    const space = largest(foundations.filter(({ type }) => type === 'unintentionallyHeated'));
    return space && subspaceTemperaturesF(space, wasteHeatBtuPerHrF, indoorF, setting);
  });
  return {
    outdoorF,
    atticF: (house) => atticF(house.attics),
    subspaceF: (house) => subspaceF(house.foundations)
  };
}
