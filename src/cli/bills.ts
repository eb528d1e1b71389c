import { InvalidArgumentError, Option, type Command } from 'commander';
import { FUELS, type Fuel } from '../lib/engine/fuels.js';
import { sum } from '../lib/engine/numbers.js';
import {
  AmbiguousBills,
  type BillOptions,
  type BillsFile,
  type Question,
  type ReadMeter
} from '../lib/formats/bills/reading.js';
import { BILL_UNITS, fuelIn, unitIn } from '../lib/formats/bills/units.js';
import { DATE_ORDERS } from '../lib/formats/spreadsheet/dates.js';
import { causeOf, complain, printable, readBytes } from './files.js';

const FLAGS: Record<Question['option'], string> = {
  fuel: '--fuel',
  unit: '--unit',
  multiplier: '--multiplier',
  dateOrder: '--date-order',
  decimal: '--decimal'
};

const spelled = (choices: readonly string[]) =>
  choices.map((choice) => (choice === 'naturalGas' ? 'gas' : choice));

function refuse(expected: string): never {
  throw new InvalidArgumentError(`It must be ${expected}.`);
}

const fuelNamed = (text: string): Fuel =>
  fuelIn(text) ?? FUELS.find((fuel) => fuel === text) ?? refuse(`one of ${spelled(FUELS).join(', ')}`);

const unitNamed = (text: string) => unitIn(text) ?? refuse(`one of ${BILL_UNITS.join(', ')}`);

const multiplierIn = (text: string) =>
  Number(text) > 0 && Number.isFinite(Number(text))
    ? Number(text)
    : refuse('a number above 0, such as 0.001');

function adviceOn(error: unknown): string {
  if (!(error instanceof AmbiguousBills)) return '';
  const flags = error.questions.map(
    ({ option, choices }) => `${FLAGS[option]} ${spelled(choices).join('|')}`
  );
  return ` Pass ${flags.join(' and ')}.`;
}

function tableOf({ name, unit, periods }: ReadMeter): string {
  const amount = (value: number) => value.toLocaleString('en-US', { maximumFractionDigits: 2 });
  const dollars = (value: number | null) =>
    value?.toLocaleString('en-US', { style: 'currency', currency: 'USD' }) ?? '';
  const costUsd = periods.some((period) => period.costUsd === null)
    ? null
    : sum(periods, (period) => period.costUsd ?? 0);
  const rows = [
    ['From', 'To', 'Days', unit, 'Cost', ''],
    ...periods.map((period) => [
      period.start,
      period.end,
      amount(period.days),
      amount(period.usage),
      dollars(period.costUsd),
      period.estimated ? 'estimated' : ''
    ]),
    [
      'Total',
      '',
      amount(sum(periods, ({ days }) => days)),
      amount(sum(periods, ({ usage }) => usage)),
      dollars(costUsd),
      ''
    ]
  ];
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell[column < 2 ? 'padEnd' : 'padStart'](widths[column] ?? 0))
      .join('  ')
      .trimEnd()
  );
  return [name, ...lines].join('\n');
}

const plainText = ({ meters, warnings }: BillsFile) =>
  [...meters.map(tableOf), warnings.map((warning) => `Warning: ${warning}`).join('\n')]
    .join('\n\n')
    .trimEnd();

async function bills(
  file: string,
  { json, ...options }: BillOptions & { readonly json?: boolean }
): Promise<void> {
  const { readBills } = await import('../lib/formats/bills/read.js');
  try {
    const read = await readBills(readBytes(file), options);
    console.log(json ? JSON.stringify(read) : printable(plainText(read)));
  } catch (error) {
    process.exitCode = 1;
    const message = `${file}: ${causeOf(error)}${adviceOn(error)}`;
    if (json) console.log(JSON.stringify({ file, error: message }));
    else complain(message);
  }
}

export function addBillsCommand(program: Command): void {
  program
    .command('bills')
    .description("read utility bills and print each meter's periods")
    .argument('<file>', 'CSV, XLSX, Green Button XML, HPXML, or a zip of those')
    .option(
      `${FLAGS.fuel} <fuel>`,
      'gas, electricity, oil, propane or kerosene, if the file does not say',
      fuelNamed
    )
    .option(`${FLAGS.unit} <unit>`, 'therms, ccf, Mcf, kWh or gallons, if the file does not say', unitNamed)
    .option(`${FLAGS.multiplier} <number>`, 'multiplies the use in a file that gives no unit', multiplierIn)
    .addOption(
      new Option(`${FLAGS.dateOrder} <order>`, 'for dates such as 3/4/25').choices(Object.keys(DATE_ORDERS))
    )
    .addOption(new Option(`${FLAGS.decimal} <mark>`, 'for numbers such as 1.567').choices(['point', 'comma']))
    .option('--json', 'print one line of JSON')
    .action(bills);
}
