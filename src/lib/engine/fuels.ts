export const FUEL_LABELS = {
  naturalGas: 'Natural gas',
  electricity: 'Electricity',
  oil: 'Fuel oil',
  propane: 'Propane',
  kerosene: 'Kerosene',
  wood: 'Wood',
  coal: 'Coal',
  other: 'Other fuel'
} as const;

export type Fuel = keyof typeof FUEL_LABELS;

export const FUELS = Object.keys(FUEL_LABELS) as Fuel[];

/** The unit in which each fuel is priced. */
export const FUEL_UNITS: Readonly<Record<Fuel, string>> = {
  naturalGas: 'therm',
  electricity: 'kWh',
  oil: 'gallon',
  propane: 'gallon',
  kerosene: 'gallon',
  wood: 'cord',
  coal: 'ton',
  other: 'MMBtu'
};

export const isGas = (fuel: Fuel): boolean => fuel === 'naturalGas' || fuel === 'propane';
export const isOil = (fuel: Fuel): boolean => fuel === 'oil' || fuel === 'kerosene';

/** A fuel's unit in the plural. */
export const unitsText = (unit: string): string => (unit === 'kWh' || unit === 'MMBtu' ? unit : `${unit}s`);
