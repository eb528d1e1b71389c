// The JSON that ORNL's Weatherization Assistant (version 10) sends to its NEAT engine.
import { emptyAudit, parseAudit, type Audit } from '../../engine/audit/audit.js';
import { MOST_ID_CHARACTERS } from '../../engine/limits.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import { MMBTU_PER_KWH, MMBTU_PER_THERM } from '../../engine/units.js';
import { isModest, isRecord } from '../json.js';
import { readBaseLoad } from './base-load.js';
import { readMeters } from './bills.js';
import { primaryRow, readAirLeakage, readCooling, readDucts, readHeating } from './equipment.js';
import { readLibrary } from './library.js';
import { FUELS, numbered, Row } from './row.js';
import { readAttics, readDoors, readFoundations, readWalls, readWindows } from './shell.js';

export const isWeatherizationAssistant = (value: Record<string, unknown>): boolean =>
  isRecord(value.audit) || 'weather_location' in value;

const SAVED_FUELS = [
  ...FUELS,
  [9, 'Primary Heating Fuel', 'primaryHeating'],
  [10, 'Water Heating Fuel', 'waterHeating']
] as const;
const MMBTU_PER_UNIT = numbered({ Therms: MMBTU_PER_THERM, MMBtu: 1, kWh: MMBTU_PER_KWH });

const readItemizedCosts = (file: Row): Audit['itemizedCosts'] =>
  file.rows('itemized_costs').map((row, index) => {
    const savings = row.nonZero('savings');
    return {
      id: `item-${index + 1}`,
      name: row.text('measure'),
      costUsd: row.needed('cost'),
      purpose: row.flag('inc_sir') ? 'repair' : 'healthAndSafety',
      material: row.text('material'),
      savingsMMBtuPerYear: savings && savings * row.neededCode('units', MMBTU_PER_UNIT),
      fuel: row.code('fuel', SAVED_FUELS),
      lifeYears: row.nonZero('life')
    };
  });

const fitsAnyField = (leaf: unknown) =>
  typeof leaf === 'string'
    ? leaf !== '' && leaf.length <= MOST_ID_CHARACTERS
    : typeof leaf !== 'number' || Number.isFinite(leaf);

export function readWeatherizationAssistant(value: Record<string, unknown>): {
  audit: Audit;
  warnings: string[];
} {
  const file = new Row(value);
  const warnings: string[] = [];
  const general = file.neededSection('audit');
  const type = general.text('audit_type') ?? 'NEAT';
  if (type.toUpperCase() !== 'NEAT')
    general.fail('audit_type', `is ${quoted(type)}, but Sillbox reads only NEAT audits`);
  const weather = file.section('weather_location');
  const leakage = file.neededSection('ducts_and_infiltration');
  const walls = readWalls(file, warnings);
  const coolingSystems = readCooling(file);
  const heatingRows = file.rows('heating');
  const heatingSystems = readHeating(heatingRows, coolingSystems);
  const place = [weather?.text('city'), weather?.text('state')].filter(Boolean).join(', ') || undefined;
  const audit: Audit = {
    ...emptyAudit(),
    name: ['NEAT audit', general.text('audit_number') ?? general.text('audit_id')].filter(Boolean).join(' '),
    weather: { station: weather?.text('file'), place },
    building: {
      floorAreaFt2: general.needed('floor_area'),
      stories: general.number('no_cond_stories'),
      occupants: general.number('avg_no_occupants'),
      walls,
      windows: readWindows(file, walls),
      doors: readDoors(file, walls),
      attics: readAttics(file),
      foundations: readFoundations(file, warnings),
      airLeakage: readAirLeakage(leakage),
      heatingSystems,
      coolingSystems,
      ducts: readDucts(leakage, primaryRow(heatingRows)),
      ...readBaseLoad(file, warnings)
    },
    itemizedCosts: readItemizedCosts(file),
    bills: {
      adjustSavings: general.flag('do_billing_adjust'),
      meters: readMeters(file, heatingSystems.find(({ role }) => role === 'primary')?.fuel)
    },
    library: readLibrary(file, warnings)
  };
  // Its types give it an audit's shape, which leaves only sizes to check. Zod would take a fifth of a run.
  return { audit: isModest(audit, fitsAnyField) ? audit : parseAudit(audit), warnings };
}
