import { isMultifamilyKind } from '../../engine/library/building-types.js';
import { unitOfCost } from '../../engine/library/costing-units.js';
import { MEASURES } from '../../engine/measures/all-measures.js';
import { NO_FIGURE } from '../format.js';
import { factsOf, numbers, paragraph, section, table, words, type Block } from '../document.js';
import { inputSection } from './input-blocks.js';
import { inputOf, type InputNode } from './inputs.js';
import { ASSUMED_KEY, moneyTag } from './shared-blocks.js';
import type { Source } from './source.js';

const measureOf = (kind: string | undefined) => MEASURES.find((measure) => measure.kind === kind);
const cells = (node: InputNode, ...keys: string[]) => keys.map((key) => inputOf(node, key) ?? NO_FIGURE);

const fuelTable = (fuels: readonly InputNode[]) =>
  table(
    'Fuel prices',
    [
      words('Fuel', 1),
      words('Price', 1.2),
      words('Heat content', 1.7),
      words('Price indices, from next year', 3)
    ],
    fuels.map((fuel) => ({
      cells: [
        fuel.title,
        ...cells(fuel, 'priceUsdPerUnit', 'heatContentMMBtuPerUnit'),
        inputOf(fuel, 'priceIndices')?.text || 'Level'
      ]
    }))
  );

function costRow(cost: InputNode, figures: readonly string[]) {
  const measure = measureOf(inputOf(cost, 'measure')?.text);
  const isRenamed = measure?.costingUnits && measure.label !== cost.title;
  const variant = ['insulationId', 'capacityKBtuPerHr'].flatMap((key) => inputOf(cost, key)?.text ?? []);
  return {
    cells: [
      [...(isRenamed ? [measure.label] : []), cost.title, ...variant].join(', '),
      inputOf(cost, 'per') ?? (measure ? unitOfCost(measure) : NO_FIGURE),
      ...cells(cost, ...figures)
    ]
  };
}

export function librarySection(source: Source): Block {
  const { library = {} } = source.inputs;
  const part = (key: string) => source.nodes.get(`library/${key}`);
  const isForIt = (kind: string | undefined) => isMultifamilyKind(kind) === source.isMultifamily;
  const costs = (part('costs')?.children ?? []).filter((cost) => isForIt(inputOf(cost, 'measure')?.text));
  const figures = {
    materialUsdPerUnit: 'Materials',
    laborUsdPerUnit: 'Labor',
    ...(costs.some((cost) => inputOf(cost, 'otherUsdPerUnit')) && { otherUsdPerUnit: 'Other' }),
    fixedUsd: 'Fixed',
    lifeYears: 'Life'
  };
  const turnedOff = (library.measures ?? [])
    .filter(({ id, off }) => off && isForIt(id))
    .map(({ id }) => measureOf(id)?.label ?? id);
  const costColumns = [
    words('Measure', 4.6),
    words('Per', 1),
    ...Object.values(figures).map((label) => numbers(label, 1.15))
  ];
  const name = factsOf({ Library: library.name });
  return section(
    'Library and prices',
    [
      { kind: 'facts', facts: [...name, ...(part('economics')?.inputs ?? [])] },
      section('Fuel prices', [fuelTable(part('fuels')?.children ?? [])], moneyTag(source)),
      ...(source.isMultifamily ? [] : ['conditions', 'products', 'insulation']).map((key) =>
        inputSection(part(key))
      ),
      section(
        'Measure costs',
        [
          table(
            'Measure costs',
            costColumns,
            costs.map((cost) => costRow(cost, Object.keys(figures)))
          )
        ],
        moneyTag(source)
      ),
      section('Measures turned off', [paragraph(turnedOff.join('; '))])
    ],
    { lead: ASSUMED_KEY }
  );
}
