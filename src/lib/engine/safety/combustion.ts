import type { ResolvedAudit } from '../audit/resolved-audit.js';
import type { Library } from '../library/library-spec.js';
import { rounded } from '../numbers.js';
import type { SafetyFinding } from './finding.js';
import { APPLIANCE_LABELS } from './safety-spec.js';

type Combustion = ResolvedAudit['safety']['combustion'];
type Appliance = Combustion['appliances'][number];
type Limits = Library['safety'];

const OXYGEN_IN_AIR_PERCENT = 20.9;
const PATH = ['safety', 'combustion'];

export const airFreePpm = (measuredPpm: number, oxygenPercent: number): number =>
  (measuredPpm * OXYGEN_IN_AIR_PERCENT) / (OXYGEN_IN_AIR_PERCENT - oxygenPercent);

function ambientFinding(
  { ambientCoPpm: ppm, ambientFixCostUsd = 0 }: Combustion,
  limits: Limits
): SafetyFinding[] {
  if (ppm === undefined) return [];
  const finding = (outcome: SafetyFinding['outcome'], advice: string, work?: SafetyFinding['work']) => [
    {
      id: 'ambientCo',
      path: [...PATH, 'ambientCoPpm'],
      title: 'Carbon monoxide in the air',
      outcome,
      message: `${ppm} ppm. ${advice}`,
      ...(work && { work })
    }
  ];
  if (ppm >= limits.ambientStopPpm)
    return finding('defer', 'Stop work, get everyone out of the home and call emergency services.');
  if (ppm >= limits.ambientElevatedPpm) {
    return finding('fix', 'This is elevated. Ventilate, shut off the source and have it serviced.', {
      label: 'Find and fix the source of carbon monoxide',
      costUsd: ambientFixCostUsd
    });
  }
  return ppm >= limits.ambientAdvisePpm
    ? finding('advise', 'Tell the occupant, and look for the source.')
    : finding('pass', 'No action is needed.');
}

function testsOf(appliance: Appliance, limits: Limits): { passes: boolean; text: string }[] {
  const { type, coPpm, vent, spillageSeconds } = appliance;
  const tests = [];
  if (coPpm !== undefined) {
    const asMeasured = type === 'oven' || type === 'gasLog';
    const ppm =
      asMeasured || appliance.coBasis === 'airFree' ? coPpm : airFreePpm(coPpm, appliance.oxygenPercent);
    const limit = limits[`${type}CoPpm`];
    tests.push({
      passes: ppm <= limit,
      text: `CO is ${rounded(ppm)} ppm ${asMeasured ? 'as measured' : 'air-free'}, ${ppm <= limit ? 'within' : 'over'} the limit of ${limit}.`
    });
  }
  if (vent !== 'none') {
    const limit =
      vent === 'warm' || type === 'waterHeater' ? limits.warmSpillageSeconds : limits.coldSpillageSeconds;
    const passes = spillageSeconds <= limit;
    tests.push({
      passes,
      text: `Spillage lasted ${spillageSeconds} s, ${passes ? 'within' : 'over'} the limit of ${limit}.`
    });
  }
  if (appliance.gasLeak) tests.push({ passes: false, text: 'It leaks gas.' });
  return tests;
}

function applianceFinding(appliance: Appliance, limits: Limits): SafetyFinding {
  const { id, type, ifItFails, fixCostUsd = 0 } = appliance;
  // A name that was made up for it tells a crew nothing.
  const name = appliance.name.replace(/^Appliance \d+$/, `$& (${APPLIANCE_LABELS[type]})`);
  const tests = testsOf(appliance, limits);
  const outcome = tests.length === 0 ? 'advise' : tests.every(({ passes }) => passes) ? 'pass' : ifItFails;
  return {
    id: `appliance/${id}`,
    path: [...PATH, 'appliances', id],
    title: name,
    outcome,
    message: tests.map(({ text }) => text).join(' ') || 'No reading is entered.',
    ...(outcome === 'fix' && { work: { label: `Combustion safety repair: ${name}`, costUsd: fixCostUsd } })
  };
}

export const combustionFindings = (combustion: Combustion, limits: Limits): SafetyFinding[] => [
  ...ambientFinding(combustion, limits),
  ...combustion.appliances.map((appliance) => applianceFinding(appliance, limits))
];
