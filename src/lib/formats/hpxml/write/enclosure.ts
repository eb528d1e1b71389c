import { currentLeakage, volumeFt3, type Reading } from '../../../engine/audit/house-facts.js';
import { ifAny, type Tree } from '../../xml/write.js';
import { CARRIED } from '../extension.js';
import { writeAttics } from './attics.js';
import { writeFoundations, writeGarage } from './foundations.js';
import { extension, identified, type Enclosed, type Stage, type Surfaces } from './parts.js';
import { writeDoors, writeSkylights, writeWalls, writeWindows } from './walls.js';

function writeInfiltration({ house, entered, prefix }: Stage): Tree {
  const { sealed, naturalAirChangesPerHr, beforePressurePa } = house.airLeakage;
  const beforeCfm = entered.airLeakage?.beforeCfm;
  const measurement = (
    name: string,
    kind: string,
    UnitofMeasure: string,
    AirLeakage: number,
    HousePressure?: number
  ) => ({
    ...identified(`${prefix}${name}`),
    TypeOfInfiltrationMeasurement: kind,
    TypeOfInfiltrationLeakage: 'unit exterior only',
    HousePressure,
    BuildingAirLeakage: { UnitofMeasure, AirLeakage },
    InfiltrationVolume: volumeFt3(house)
  });
  const blown = (kind: string, { cfm, pressurePa }: Reading) =>
    measurement('BlowerDoor', kind, 'CFM', cfm, pressurePa);
  if (sealed || (beforeCfm ?? naturalAirChangesPerHr) === undefined) {
    const carried = { ...entered.airLeakage, afterCfm: undefined, afterPressurePa: undefined };
    return {
      AirInfiltrationMeasurement: blown('estimate', currentLeakage(house)),
      ...extension(carried, CARRIED.airLeakage)
    };
  }
  return {
    AirInfiltrationMeasurement: [
      beforeCfm === undefined
        ? undefined
        : blown('blower door', { cfm: beforeCfm, pressurePa: beforePressurePa }),
      naturalAirChangesPerHr === undefined
        ? undefined
        : measurement('NaturalAirChanges', 'estimate', 'ACHnatural', naturalAirChangesPerHr)
    ],
    ...extension(
      { ...entered.airLeakage, ...(beforeCfm && { beforePressurePa: undefined }) },
      CARRIED.airLeakage
    )
  };
}

export function writeEnclosure(stage: Stage): Tree {
  const [attics, foundations, garages] = [writeAttics(stage), writeFoundations(stage), writeGarage(stage)];
  const listed = (name: string, elements: readonly Tree[]) => ({ [`${name}s`]: ifAny({ [name]: elements }) });
  const spaces = (name: string, enclosed: readonly Enclosed[]) =>
    listed(
      name,
      enclosed.map(({ space }) => space)
    );
  const surfaces = (kind: keyof Surfaces, first: readonly Tree[] = []) =>
    listed(kind, [
      ...first,
      ...[...attics, ...foundations, ...garages].flatMap((enclosed) => enclosed[kind] ?? [])
    ]);
  return {
    AirInfiltration: writeInfiltration(stage),
    ...spaces('Attic', attics),
    ...spaces('Foundation', foundations),
    ...spaces('Garage', garages),
    ...surfaces('Roof'),
    ...surfaces('RimJoist'),
    ...surfaces('Wall', writeWalls(stage)),
    ...surfaces('FoundationWall'),
    ...surfaces('Floor'),
    ...surfaces('Slab'),
    ...listed('Window', writeWindows(stage)),
    ...listed('Skylight', writeSkylights(stage)),
    ...listed('Door', writeDoors(stage))
  };
}
