// A package's lines as a crew takes them on: what, where, how big, and with what.
import { isMultifamilyKind } from '../../engine/library/building-types.js';
import { groupBy } from '../../engine/lists.js';
import type { Material } from '../../engine/measures/measure.js';
import { GROUP_LABELS, type PackageMeasure } from '../../engine/result.js';
import { checklist, note, numbers, section, shownText, words, type Block, type Cell } from '../document.js';
import { fixed, quantityText, sentences } from '../format.js';
import { fixIdOf } from '../topics/safety.js';
import { nodesUnder, type Input, type InputNode } from './inputs.js';
import { crewInputs } from './multifamily-work.js';
import type { Source } from './source.js';

/** Safety comes first, and leaks are sealed before insulation buries them. */
const stageOf = ({ group, kind }: PackageMeasure) =>
  [
    group === 'healthAndSafety',
    group === 'repair',
    ['airSealing', 'ductSealing', 'mfAirSealing'].includes(kind),
    true
  ].indexOf(true);

/** The inputs that say where a part is, what it is and how big. */
const FOR_THE_CREW = new Set(
  `facing wallId location exposure type count widthIn heightIn grossAreaFt2 areaFt2 perimeterFt wallHeightFt
  joistHeightIn sillLengthFt construction studSize siding frame glazing insulation insulationDepthIn maxDepthIn
  fuel outputKBtuPerHr capacityKBtuPerHr tankGal lamp watts shape lengthFt diameterIn flowGpm`.split(/\s+/)
);
const OF_A_REPLACEMENT = /^new(?!Life|Hours|Type)/;
const OF_A_DUCT_TEST = /^test$|(Before|After)Cfm$/;
const NEW_HEATING = /^(heatingReplacement|heatPump|high)/;

/** Where the inputs are for measures that name no component. */
const SECTIONS: Readonly<Record<string, string>> = {
  airSealing: 'building/airLeakage',
  mfAirSealing: 'multifamily/infiltration',
  ductSealing: 'building/ducts',
  ductInsulation: 'building/ducts',
  showerHeads: 'building/showers'
};

const isPhysical = ({ isAdjustment }: Material): boolean => !isAdjustment;

const findingFor = ({ id }: PackageMeasure, { result }: Source) =>
  result.safety.findings.find((finding) => id === fixIdOf(finding));

function partsOf(line: PackageMeasure, source: Source): InputNode[] {
  const { nodes } = source;
  const path =
    line.kind === 'itemized'
      ? line.id.replace('itemized:', 'itemizedCosts/')
      : (SECTIONS[line.kind] ?? findingFor(line, source)?.path.join('/'));
  if (path !== undefined) {
    const node = nodes.get(path);
    return node
      ? (line.kind === 'ductInsulation' ? nodesUnder(node) : [node]).filter(({ isList }) => !isList)
      : [];
  }
  // An id is unique only within its list, so the name must match too.
  const components = (nodes.get(source.isMultifamily ? 'multifamily' : 'building')?.children ?? []).flatMap(
    ({ children }) => children
  );
  return line.componentIds.flatMap(
    (id, index) => components.find(({ key, title }) => key === id && title === line.components[index]) ?? []
  );
}

const inALine = (inputs: readonly Input[]) =>
  inputs.map((input) => `${input.label}: ${shownText(input)}`).join(' · ');

function houseDetails({ inputs }: InputNode, kind: string): Cell {
  const replaces = NEW_HEATING.test(kind) || /Replacement$|^lighting$/.test(kind);
  const isWanted = (key: string) => {
    if (kind === 'itemized' || kind === 'safetyWork') return false;
    if (kind === 'ductSealing') return OF_A_DUCT_TEST.test(key);
    return FOR_THE_CREW.has(key) || (replaces && OF_A_REPLACEMENT.test(key));
  };
  return { text: inALine(inputs.filter(({ key }) => isWanted(key))) };
}

/** The work comes first, with the part as it was found in smaller type. */
function multifamilyDetails(part: InputNode, kind: string): Cell {
  const { asFound, wanted } = crewInputs(part, kind);
  return { text: inALine(wanted), detail: asFound.length > 0 ? `As found. ${inALine(asFound)}` : undefined };
}

function partRow(part: InputNode, kind: string) {
  const { title, notes } = part;
  const details = (isMultifamilyKind(kind) ? multifamilyDetails : houseDetails)(part, kind);
  const cells: Cell[] = [
    { text: title, strong: true },
    { ...details, mark: notes && `Note: ${notes}` }
  ];
  return { cells };
}

function instructionFor(line: PackageMeasure, source: Source): string | undefined {
  const { heating, cooling } = source.sizing.after;
  const size = ({ requiredBtuPerHr }: typeof heating) =>
    `After the work the whole ${source.isMultifamily ? 'building' : 'house'} needs an output of ${fixed(requiredBtuPerHr)} Btu/h.`;
  if (NEW_HEATING.test(line.kind) || line.kind === 'mfBoilerReplacement') return size(heating);
  if (line.kind === 'centralAcReplacement') return size(cooling);
  if (line.kind === 'airSealing') return 'Seal to the blower door target.';
  return findingFor(line, source)?.message;
}

export const materialRows = (materials: readonly Material[], detailOf?: (description: string) => string) =>
  materials.filter(isPhysical).map(({ description, toInstall, ...line }) => {
    const { quantity, unit } = toInstall ?? line;
    return { cells: [{ text: description, detail: detailOf?.(description) }, quantityText(quantity, unit)] };
  });

function taskTables(title: string, lines: readonly PackageMeasure[], source: Source): Block[] {
  const work = lines.flatMap((line) =>
    materialRows(line.materials, (description) =>
      sentences(
        ![title, description].includes(line.label) && `For: ${line.label}.`,
        lines.length > 1 && line.components.join(', '),
        instructionFor(line, source)
      )
    )
  );
  const parts = lines.flatMap((line) =>
    partsOf(line, source)
      // A hazard's notes are in its finding already.
      .filter(({ path }) => !path.startsWith('safety/hazards'))
      .map((part) => partRow(part, line.kind))
      .filter(({ cells: [, what] }) => line.components.length > 0 || what?.mark || what?.text || what?.detail)
  );
  return [
    checklist(`Work: ${title}`, [words('Install or do', 4), numbers('Quantity')], work),
    checklist(`Parts: ${title}`, [words('Where', 1), words('Details', 3.2)], parts)
  ];
}

/**
 * Lines with one name make one task. A photo is printed with the first task that it bears on, and `covered` has the
 * paths of all the tasks' parts.
 */
export function tasksOf(source: Source): { tasks: Block[]; covered: ReadonlySet<string> } {
  const covered = new Set<string>();
  const byTitle = groupBy(
    source.chosen.measures.toSorted((a, b) => stageOf(a) - stageOf(b)),
    ({ group, label }) => (group === 'energy' ? label : GROUP_LABELS[group])
  );
  const tasks = [...byTitle].map(([title, lines], index) => {
    const paths = lines.flatMap((line) => partsOf(line, source)).map(({ path }) => path);
    const photos = source.photos.filter(({ path }) => paths.includes(path));
    const earlier = photos.filter(({ path }) => covered.has(path));
    const fresh = photos.filter(({ path }) => !covered.has(path));
    for (const path of paths) covered.add(path);
    return section(
      `Task ${index + 1}. ${title}`,
      [
        ...taskTables(title, lines, source),
        { kind: 'photos', photos: fresh, across: 3 },
        earlier.length > 0 &&
          note(`See also, above: ${earlier.map(({ number }) => `photo ${number}`).join(', ')}.`)
      ],
      { whole: paths.length <= 6 && fresh.length <= 6 }
    );
  });
  return { tasks, covered };
}
