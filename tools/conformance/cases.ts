// ORNL's reference audits, and its results in Sillbox's terms.
import { readdirSync, readFileSync } from 'node:fs';
import type { Audit } from '../../src/lib/engine/audit/audit.js';
import type { Group } from '../../src/lib/engine/result.js';
import { readAudit, readClimate } from '../../src/lib/formats/read-file.js';
import { KINDS_BY_MEASURE_ID } from '../../src/lib/formats/weatherization-assistant/library.js';
import { DATA } from '../../tests/support/reference-data.js';

interface OrnlLine {
  measure: string;
  components: string;
  group: 1 | 2 | 3;
  savings: number;
  cost: number;
  sir: number;
}

interface OrnlOutput {
  sir: OrnlLine[];
  asir: OrnlLine[];
  an_sav: { measure: string; heating_mmbtu: number }[];
  an_load: { pre_heat: number; pre_cool: number }[];
  manj: { heatcool: string; name: string; post_load: number }[];
  heat_comp: { consump_act: number; consump_pred: number }[];
  cool_comp: { consump_act: number; consump_pred: number }[];
}

export interface ReferenceLine {
  readonly name: string;
  /** Empty for an itemized cost, which is known by its name. */
  readonly kinds: readonly string[];
  readonly components: readonly string[];
  readonly group: Group;
  readonly costUsd: number;
  readonly savingsUsdPerYear: number;
  readonly sir: number;
}

export interface ReferenceCase {
  readonly name: string;
  readonly audit: Audit;
  readonly output: OrnlOutput;
  readonly lines: readonly ReferenceLine[];
  /** Empty unless the audit is adjusted to bills. */
  readonly adjustedLines: readonly ReferenceLine[];
}

const CASES = `${DATA}/neat/cases`;
const GROUPS = { 1: 'repair', 2: 'energy', 3: 'healthAndSafety' } as const;

export const caseNames = (): string[] =>
  readdirSync(CASES)
    .filter((file) => file.endsWith('.input.json'))
    .map((file) => file.replace('.input.json', ''))
    .sort();

export const inputPath = (name: string): string => `${CASES}/${name}.input.json`;

export function loadCase(name: string): ReferenceCase {
  const text = readFileSync(inputPath(name), 'utf8');
  const { audit } = readAudit(text);
  const station = audit.weather?.station ?? '';
  const climate = readClimate(readFileSync(`${DATA}/weather/wx/${station}`), station);
  const output = JSON.parse(readFileSync(`${CASES}/${name}.output.json`, 'utf8')) as OrnlOutput;
  const flags = (JSON.parse(text) as { measure_active_flags: { id: number; measure_name: string }[] })
    .measure_active_flags;
  const kinds = new Map<string, readonly string[] | undefined>([
    ...flags.map(({ id, measure_name }) => [measure_name, KINDS_BY_MEASURE_ID[id]] as const),
    ['Infiltration Reduction', ['airSealing']],
    ['Seal Ducts', ['ductSealing']]
  ]);
  const lineOf = ({ measure, components, group, cost, savings, sir }: OrnlLine): ReferenceLine => ({
    name: measure,
    kinds: measure.startsWith('User-Spec Ceiling') ? ['atticSpecified'] : (kinds.get(measure) ?? []),
    // In its own two samples ORNL puts a group's name, such as Wall01, before the components.
    components: components
      .split(',')
      .filter((code) => code !== '' && !/^(Wall|Foundation|(Unf|F)inishedAttic)\w*\d\d$/.test(code)),
    group: GROUPS[group],
    costUsd: cost,
    savingsUsdPerYear: savings,
    sir
  });
  return {
    name,
    audit: { ...audit, weather: { ...audit.weather, climate } },
    output,
    lines: output.sir.map(lineOf),
    adjustedLines: output.asir.map(lineOf)
  };
}
