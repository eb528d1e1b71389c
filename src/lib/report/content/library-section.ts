import { HOUSE_MEASURES } from '../../engine/measures/house-measures.js';
import { NO_FIGURE } from '../cells.js';
import { factsOf, numbers, paragraph, section, table, words, type Block } from '../document.js';
import { inputSection } from './input-blocks.js';
import { inputOf, type InputNode } from './inputs.js';
import { ASSUMED_KEY, moneyTag } from './shared-blocks.js';
import type { Source } from './source.js';

const measureOf = (kind: string | undefined) => HOUSE_MEASURES.find((measure) => measure.kind === kind);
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

function costRow(cost: InputNode) {
  const variant = ['insulationId', 'capacityKBtuPerHr'].flatMap((key) => inputOf(cost, key)?.text ?? []);
  return {
    cells: [
      [cost.title, ...variant].join(', '),
      measureOf(inputOf(cost, 'measure')?.text)?.unit ?? NO_FIGURE,
      ...cells(cost, 'materialUsdPerUnit', 'laborUsdPerUnit', 'fixedUsd', 'lifeYears')
    ]
  };
}

export function librarySection(source: Source): Block {
  const { library = {} } = source.inputs;
  const part = (key: string) => source.nodes.get(`library/${key}`);
  const turnedOff = (library.measures ?? [])
    .filter(({ off }) => off)
    .map(({ id }) => measureOf(id)?.label ?? id);
  const costColumns = [
    words('Measure', 4.6),
    words('Per', 1),
    ...['Materials', 'Labor', 'Fixed', 'Life'].map((label) => numbers(label))
  ];
  const name = factsOf({ Library: library.name });
  return section(
    'Library and prices',
    [
      { kind: 'facts', facts: [...name, ...(part('economics')?.inputs ?? [])] },
      section('Fuel prices', [fuelTable(part('fuels')?.children ?? [])], moneyTag(source)),
      ...['conditions', 'products', 'insulation'].map((key) => inputSection(part(key))),
      section(
        'Measure costs',
        [table('Measure costs', costColumns, (part('costs')?.children ?? []).map(costRow))],
        moneyTag(source)
      ),
      section('Measures turned off', [paragraph(turnedOff.join('; '))])
    ],
    { lead: ASSUMED_KEY }
  );
}
