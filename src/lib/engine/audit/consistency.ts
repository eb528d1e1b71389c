// Checks that span more than one field.
import { checkBills } from '../bills/checks.js';
import { FUEL_LABELS, type Fuel } from '../fuels.js';
import { countText, MOST_COMPONENTS } from '../limits.js';
import { rounded, sum } from '../numbers.js';
import type { Finding, Report } from '../spec/resolve.js';
import { hasAirHandler, houseFuels, leakageAsFound, openingAreasFt2 } from './house-facts.js';
import type { House } from './house.js';
import { checkMultifamily } from './multifamily/consistency.js';
import { fuelsOf } from './multifamily/systems/fuels.js';
import type { ResolvedAudit } from './resolved-audit.js';

function checkShell(house: House, report: Report): void {
  const openings = openingAreasFt2(house);
  for (const wall of house.walls) {
    const openingsFt2 = openings.get(wall.id) ?? 0;
    if (wall.grossAreaFt2 > 0 && openingsFt2 > wall.grossAreaFt2) {
      report(
        'question',
        ['building', 'walls', wall.id, 'grossAreaFt2'],
        `${wall.name}: Gross area`,
        `is ${rounded(wall.grossAreaFt2)} ft², less than the ${rounded(openingsFt2)} ft² of windows and doors in it`
      );
    }
  }
  for (const attic of house.attics) {
    if (attic.maxDepthIn !== undefined && attic.insulationDepthIn > attic.maxDepthIn) {
      report(
        'question',
        ['building', 'attics', attic.id, 'maxDepthIn'],
        `${attic.name}: Room for insulation`,
        `is ${attic.maxDepthIn} in, less than the ${attic.insulationDepthIn} in already there`
      );
    }
  }
  if (house.attics.length === 0)
    report(
      'question',
      ['building', 'attics'],
      'Attics',
      'are not described, so no heat is lost through the roof'
    );
  if (house.foundations.length === 0) {
    report(
      'question',
      ['building', 'foundations'],
      'Foundations',
      'are not described, so no heat is lost through the floor'
    );
  }
}

function checkShares(
  items: readonly { id: string; sharePercent: number }[],
  list: string,
  label: string,
  report: Report
): void {
  const percent = sum(items, (item) => item.sharePercent);
  const last = items.at(-1);
  if (last && Math.abs(percent - 100) > 0.5) {
    report(
      'question',
      ['building', list, last.id, 'sharePercent'],
      label,
      `add up to ${rounded(percent)}%, not 100%; each is used as entered`
    );
  }
}

function checkEquipment(house: House, report: Report): void {
  const systems = house.heatingSystems;
  const primaries = systems.filter((system) => system.role === 'primary');
  const blamed = primaries[1] ?? systems[0];
  if (blamed && primaries.length !== 1) {
    report(
      'invalid',
      ['building', 'heatingSystems', blamed.id, 'role'],
      `${blamed.name}: Role`,
      `leaves ${primaries.length} primary heating systems, but there must be exactly one`
    );
  }
  checkShares(systems, 'heatingSystems', 'Shares of the heat', report);
  checkShares(house.waterHeaters, 'waterHeaters', 'Shares of the hot water', report);
  for (const { id, name, inputKBtuPerHr, outputKBtuPerHr = 0 } of systems) {
    if (inputKBtuPerHr !== undefined && outputKBtuPerHr > inputKBtuPerHr) {
      report(
        'invalid',
        ['building', 'heatingSystems', id, 'inputKBtuPerHr'],
        `${name}: Input`,
        `is less than its output of ${outputKBtuPerHr} kBtu/h`
      );
    }
  }
  const cooledFt2 = sum(house.coolingSystems, (unit) => unit.cooledAreaFt2);
  const lastUnit = house.coolingSystems.at(-1);
  if (lastUnit && house.floorAreaFt2 > 0 && cooledFt2 > house.floorAreaFt2) {
    report(
      'question',
      ['building', 'coolingSystems', lastUnit.id, 'cooledAreaFt2'],
      'Cooled areas',
      `add up to ${rounded(cooledFt2)} ft², more than the floor area, so the units share the whole load`
    );
  }
  if (house.ducts.test !== 'none' && primaries[0] && !hasAirHandler(primaries[0])) {
    report(
      'question',
      ['building', 'ducts', 'test'],
      'Ducts: Duct leakage test',
      'counts only with a forced-air furnace or heat pump as the primary system'
    );
  }
}

function checkLeakage(house: House, report: Report): void {
  const { airLeakage, ducts } = house;
  if (airLeakage.beforeCfm === undefined && (ducts.test === 'wholeHouse' || ducts.test === 'subtraction')) {
    report(
      'missing',
      ['building', 'airLeakage', 'beforeCfm'],
      'Air leakage: Blower door before sealing',
      'is missing, and the duct test needs it'
    );
  }
  const found = leakageAsFound(house);
  if (
    found &&
    found.cfm > 0 &&
    found.pressurePa === airLeakage.afterPressurePa &&
    (airLeakage.afterCfm ?? 0) > found.cfm
  ) {
    report(
      'question',
      ['building', 'airLeakage', 'afterCfm'],
      'Air leakage: Blower door after sealing',
      `is higher than the ${found.cfm} cfm before it`
    );
  }
}

function checkPrices(
  { buildingType, building, multifamily, itemizedCosts, library }: ResolvedAudit,
  report: Report
): void {
  const fuels = new Set<string>([
    ...(buildingType === 'multifamily' ? fuelsOf(multifamily) : houseFuels(building)).all,
    ...itemizedCosts.filter((item) => item.savingsMMBtuPerYear).map(({ fuel }) => fuel),
    'electricity'
  ]);
  for (const fuel of fuels) {
    if (fuel in library.fuels && library.fuels[fuel as Fuel].priceUsdPerUnit === undefined) {
      report(
        'missing',
        ['library', 'fuels', fuel, 'priceUsdPerUnit'],
        `${FUEL_LABELS[fuel as Fuel]}: Price`,
        'is missing from the library, and this building uses that fuel'
      );
    }
  }
}

function entriesIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  return Number('id' in value) + sum(Object.values(value), entriesIn);
}

/** Lists that are each within their limit may together make a run endless. */
function checkExtent({ buildingType, building, multifamily, model }: ResolvedAudit, report: Report): void {
  const isHouse = buildingType !== 'multifamily';
  const most = MOST_COMPONENTS[isHouse && model !== 'hourly' ? 'monthly' : 'hourly'];
  const count = entriesIn(isHouse ? building : multifamily);
  if (count > most)
    report(
      'invalid',
      [isHouse ? 'building' : 'multifamily'],
      'The building',
      `has ${countText(count)} components, and this model takes at most ${countText(most)}. Enter those that are alike as one`
    );
}

/** Runs on incomplete audits too, so it allows for required fields being blank or zero. */
export function checkConsistency(audit: ResolvedAudit, findings: Finding[]): void {
  const report: Report = (severity, path, label, cause) =>
    findings.push({ severity, path, label, message: `${label} ${cause}.` });
  if (audit.buildingType === 'multifamily') checkMultifamily(audit.multifamily, report);
  else for (const check of [checkShell, checkEquipment, checkLeakage]) check(audit.building, report);
  checkExtent(audit, report);
  checkBills(audit, report);
  checkPrices(audit, report);
}
