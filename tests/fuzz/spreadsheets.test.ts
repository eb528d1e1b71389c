import { strToU8, zipSync } from 'fflate';
import { describe, test, vi } from 'vitest';
import { fitBills } from '../../src/lib/engine/bills/fit-bills.js';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { enteredBills } from '../../src/lib/formats/bills/entered.js';
import { readLibrary } from '../../src/lib/formats/library/read.js';
import { writeLibrary } from '../../src/lib/formats/library/write.js';
import {
  AmbiguousBills,
  parseAudit,
  readBills,
  runAudit,
  runBaseline,
  writeHpxml
} from '../../src/lib/index.js';
import { greenButton, SAVES } from '../support/bill-files.js';
import { withBills } from '../support/billed.js';
import { sample } from '../support/houses.js';
import { hasData } from '../support/reference-data.js';
import { dateAfter } from '../support/weather-bills.js';
import { fileMutants, FUZZ_TIMEOUT_MS, zipMutants } from './mutants.js';
import { referenceMutants } from './reference-seeds.js';
import { expectSound, orRefusal } from './verdict.js';

vi.setConfig({ testTimeout: FUZZ_TIMEOUT_MS });

const house = sample();

describe('bills', () => {
  const rowsOf = <Row>(count: number, row: (date: string, index: number) => Row, days = 30) =>
    Array.from({ length: count }, (_, index) => row(dateAfter('2024-01-15', days * index), index));
  const monthly = [
    ['Account number: 1234'],
    ['Start', 'End', 'Days', 'Therms', 'Cost', 'Notes'],
    ...rowsOf(12, (date, index) => [
      date,
      dateAfter(date, 30),
      30,
      40 + 9 * index,
      `$${index}1.50`,
      index === 3 ? 'estimated' : ''
    ]),
    ['Total', '', '', 1074]
  ];
  const dials = [
    ['Apartment', 'Read date', 'Days', 'Reading', 'Multiplier', 'Unit'],
    ...[1, 2].flatMap((unit) => rowsOf(5, (date, index) => [unit, date, 30, 700 * index, 10, 'kWh']))
  ];
  const deliveries = [
    ['Date', 'Propane gallons', 'Full'],
    ...rowsOf(6, (date, index) => [date, 180, index === 2 ? 'No' : 'Yes'], 50)
  ];
  const daily = [
    ['Date', 'Peak kWh', 'Off peak kWh'],
    ...rowsOf(40, (date, index) => [date, index % 7, 9.5], 1)
  ];
  const across = [
    ['Read date', ...rowsOf(6, (date) => date)],
    ['kWh', 610, 580, 500, 470, 520, 700]
  ];
  const years = [
    ['Gas therms'],
    ['Month', '2023', '2024'],
    ['Jan', 180, 170],
    ['Feb', 150, 160],
    ['Mar', 110, 90]
  ];
  const serials = [
    ['Read date', 'Days', 'kWh'],
    ...rowsOf(8, (_, index) => [45_306 + 30 * index, 30, 500.5])
  ];
  const readings = (count: number, seconds: number, more = '') =>
    Array.from(
      { length: count },
      (_, index) => [1_704_085_200 + seconds * index, seconds, 9000, more] as const
    );
  const feed = greenButton([
    {
      kind: 0,
      channels: [
        { type: { uom: 72, powerOfTenMultiplier: 0, intervalLength: 21_600 }, readings: readings(8, 21_600) }
      ]
    },
    {
      kind: 1,
      channels: [
        {
          type: { uom: 169, powerOfTenMultiplier: -2 },
          readings: readings(4, 2_592_000, '<e:cost>9900000</e:cost>')
        }
      ]
    }
  ]);
  const consumption = () =>
    writeHpxml(withBills(house, runBaseline(house).before.energy), new Date(0)).text.replace(
      /<Building>[^]*<\/Project>/,
      ''
    );

  /** A question is answered, as the app would have it. What is read goes into an audit, and is run. */
  async function use(contents: Uint8Array, turn: number) {
    const read = await readBills(contents).catch((error: unknown) => {
      if (!(error instanceof AmbiguousBills)) throw error;
      return readBills(contents, {
        fuel: 'naturalGas',
        unit: 'therms',
        dateOrder: 'mdy',
        decimal: 'point',
        multiplier: 1
      });
    });
    const meters = read.meters.map(({ fuel, unit, periods }, id) => ({
      ...{ id: `meter-${id}`, fuel, unit },
      periods: enteredBills(periods).map((bill, index) => ({ id: `bill-${index}`, ...bill }))
    }));
    const audit = () => parseAudit({ ...house, bills: { adjustSavings: true, meters } });
    return [
      read,
      turn % 5 === 0 && orRefusal(() => runAudit(audit())),
      turn % 25 === 0 && orRefusal(() => fitBills(audit()))
    ];
  }

  test.each([
    ...Object.entries({ monthly, dials, deliveries, daily, across, years }).map(
      ([name, rows]) => [`${name} CSV`, () => fileMutants(name, SAVES.utf8(rows), 'csv', 50)] as const
    ),
    ['European CSV', () => fileMutants('European', SAVES.european(monthly), 'csv', 30)],
    ['UTF-16', () => fileMutants('UTF-16', SAVES.unicodeText(monthly), 'binary', 30)],
    [
      'pasted text',
      () => fileMutants('pasted', monthly.map((row) => row.join('   ')).join('\n'), 'text', 40)
    ],
    ['a workbook', () => zipMutants('workbook', SAVES.workbookDates(serials), 100)],
    ['Green Button', () => fileMutants('feed', feed, 'xml', 100)],
    ['HPXML', () => fileMutants('HPXML', consumption(), 'xml', 30)],
    [
      'a zip',
      () =>
        zipMutants(
          'zip',
          zipSync({ 'a.xml': strToU8(feed), 'b.csv': SAVES.utf8(monthly), 'c.xlsx': SAVES.workbook(dials) }),
          30
        )
    ]
  ] as const)('%s, damaged', (_, mutants) => expectSound(mutants(), use));

  test.skipIf(!hasData).each([
    ['csv', /csv$/],
    ['xml', /gas.*xml$/]
  ] as const)('reference %s, damaged', (syntax, ending) =>
    expectSound(referenceMutants('bills', ending, syntax, 3, 6), use)
  );
});

describe('a library', () => {
  const bytesOf = async (kind: 'csv' | 'xlsx') =>
    new Uint8Array(await writeLibrary(starterLibrary(), kind).arrayBuffer());

  async function use(contents: Uint8Array, turn: number) {
    const { library, notes } = await readLibrary(new Blob([contents]), starterLibrary());
    const audit = orRefusal(() => parseAudit({ ...house, library }));
    if (typeof audit === 'string') throw new Error(`An audit cannot hold it: ${audit}`);
    return [
      library,
      notes,
      orRefusal(() => runAudit(audit)),
      turn % 4 === 0 && (await writeLibrary(library, 'csv').text())
    ];
  }

  test('as CSV, damaged', async () =>
    expectSound(fileMutants('library', await bytesOf('csv'), 'csv', 30), use));
  test('as a workbook, damaged', async () =>
    expectSound(zipMutants('library', await bytesOf('xlsx'), 12), use));
});
