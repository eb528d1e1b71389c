// The fields of an audit that HPXML has no place for. They travel in `extension/Sillbox`, under their own names.
import { auditSpec } from '../../engine/audit/audit.js';
import type { Entered, Fields, GroupInfo, Spec, Typed, Value, Values } from '../../engine/spec/spec.js';
import type { XmlElement } from '../xml/element.js';
import { ifAny, type Content, type Tree } from '../xml/write.js';
import { PROGRAM_NAME } from './vocabulary.js';

type Described = Typed & Pick<GroupInfo, 'fields'>;

type Item<Value> = Value extends readonly (infer Inner)[] ? Inner : Value;

export interface Carried<Part> {
  readonly fields: Fields;
  /** Never set: it carries the type of the values. */
  readonly values?: Part;
}

/** The named fields, with the name, the notes and the retrofit choices. */
function carry<S extends Described>(
  spec: S,
  ...keys: (keyof S['fields'])[]
): Carried<Partial<Item<NonNullable<Entered<S>>>>> {
  const isCarried = ([key, { part }]: [string, Spec]) =>
    keys.includes(key) ||
    key === 'name' ||
    key === 'notes' ||
    (part === 'retrofit' && key !== 'replacesCoolingId');
  return { fields: Object.fromEntries(Object.entries(spec.fields).filter(isCarried)) };
}

const { building, job, bills } = auditSpec.fields;
const house = building.fields;

const DUCT_TEST = [
  'test',
  'houseAfterCfm',
  'houseAfterPressurePa',
  'tapedBeforeCfm',
  'tapedBeforePressurePa',
  'houseToDuctBeforePa',
  'tapedAfterCfm',
  'tapedAfterPressurePa',
  'houseToDuctAfterPa',
  'outsideAfterCfm',
  'outsideAfterPressurePa',
  'supplyBeforePa',
  'returnBeforePa',
  'supplyAfterPa',
  'returnAfterPa'
] as const;

/** A choice that is listed here and has a standard element too is carried only where HPXML's words are too few. */
export const CARRIED = {
  audit: carry(auditSpec, 'model', 'safety', 'itemizedCosts', 'library'),
  job: carry(job, 'jobNumber', 'agencyName', 'auditorName'),
  house: carry(
    building,
    'terrain',
    'shelter',
    'partitionAreaFt2',
    'furnitureLbPerFt2',
    'thermalMass',
    'plainSums',
    'ignoresSky',
    'passiveSolar',
    'solarCollectors',
    'showers'
  ),
  operation: carry(
    house.operation,
    'seasons',
    'latentGainsBtuPerHr',
    'radiantGainsPercent',
    'gainsByHour',
    'daytimeOccupants',
    'range',
    'dryer',
    'otherWatts',
    'hotWaterGalPerDay'
  ),
  wall: carry(house.walls),
  window: carry(house.windows, 'heightIn'),
  skylight: carry(house.skylights),
  door: carry(house.doors, 'type', 'storm'),
  attic: carry(house.attics, 'type', 'areaFt2'),
  foundation: carry(house.foundations, 'type', 'joistHeightIn', 'airChangesPerHr'),
  garage: carry(house.garage, 'wallAssemblyR', 'roofAssemblyR'),
  airLeakage: carry(
    house.airLeakage,
    'steady',
    'ceilingCfm50',
    'floorCfm50',
    'beforePressurePa',
    'afterCfm',
    'afterPressurePa'
  ),
  fan: carry(house.ventilationFans),
  heating: carry(
    house.heatingSystems,
    'type',
    'condition',
    'pilot',
    'burner',
    'ventDamper',
    'retentionBurner',
    'configuration',
    'outputAt17FPercent'
  ),
  cooling: carry(house.coolingSystems, 'configuration'),
  ducts: carry(house.ducts, 'location', ...DUCT_TEST),
  waterHeater: carry(house.waterHeaters, 'tankInsulation'),
  refrigerator: carry(
    house.refrigerators,
    'method',
    'age',
    'doorSeal',
    'meteredKWh',
    'meteredMinutes',
    'meteredRoomF',
    'manualDefrost',
    'defrostDuringTest'
  ),
  lamps: carry(house.lighting, 'lamp'),
  bills: carry(bills, 'adjustSavings'),
  meter: carry(bills.fields.meters, 'endUse', 'baseLoadPerMonth', 'degreeDayBaseF')
};

function valueIn(parent: XmlElement, key: string, spec: Spec): unknown {
  const element = parent.first(key);
  if (!element) return undefined;
  if (spec.kind === 'group') return valuesIn(element, spec.fields);
  if (spec.kind === 'list')
    return parent.all(key).map((item) => ({ id: item.text('id'), ...valuesIn(item, spec.fields) }));
  if (spec.kind === 'series') return parent.numbers(key);
  if (spec.kind === 'number') return parent.signed(key);
  return spec.kind === 'flag' ? parent.flag(key) : parent.text(key);
}

const valuesIn = (element: XmlElement, fields: Fields): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(fields)
      .map(([key, spec]) => [key, valueIn(element, key, spec)])
      .filter(([, value]) => value !== undefined)
  );

/** Their types hold once the audit that they go into has been parsed. */
export function carriedIn<Part>(
  element: XmlElement | undefined,
  { fields }: Carried<Part>,
  holder = PROGRAM_NAME
): Part {
  const extension = element?.first(`extension/${holder}`);
  return (extension ? valuesIn(extension, fields) : {}) as Part;
}

/** Where a heat pump's cooling side is carried, beside its heating side. */
export const COOLING_HOLDER = `${PROGRAM_NAME}Cooling`;

function contentOf(value: unknown, spec: Spec): Content {
  if (value === undefined || value === '') return undefined;
  if (spec.kind === 'group') return treeOf(value as Values, spec.fields);
  if (spec.kind === 'list')
    return (value as Values[]).map((item) => ({ id: String(item.id), ...treeOf(item, spec.fields) }));
  return spec.kind === 'series' ? (value as number[]).join(', ') || undefined : (value as Value);
}

const treeOf = (values: Values, fields: Fields): Tree | undefined =>
  ifAny(Object.fromEntries(Object.entries(fields).map(([key, spec]) => [key, contentOf(values[key], spec)])));

/** What goes into an `extension` for these values. */
export const carrying = <Part>(
  values: Part | undefined,
  { fields }: Carried<Part>,
  holder = PROGRAM_NAME
): Tree => ({
  [holder]: values && treeOf(values as Values, fields)
});
