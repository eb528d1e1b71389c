// Files that are past a limit, or are shaped to make a reader crawl. The tests check what each is told, and
// `npm run bench scaling` times them.
import { deflateRawSync } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { openBackup } from '../../src/lib/formats/backup.js';
import { readLibrary } from '../../src/lib/formats/library/read.js';
import { writeXlsx } from '../../src/lib/formats/spreadsheet/write-xlsx.js';
import { readActualWeather } from '../../src/lib/formats/weather/actual-epw.js';
import { readAudit, readBills, readClimate, runAudit } from '../../src/lib/index.js';
import { greenButton } from '../support/bill-files.js';
import { epwText } from '../support/hourly-weather.js';
import { sample } from '../support/houses.js';
import { flat, wholeBuilding } from '../support/hpxml-multifamily.js';
import { building, hpxml } from '../support/hpxml.js';

export const READERS = {
  audit: readAudit,
  run: (bytes: Uint8Array) => runAudit(readAudit(bytes).audit),
  bills: readBills,
  weather: readClimate,
  actualWeather: readActualWeather,
  library: (bytes: Uint8Array) => readLibrary(new Blob([bytes]), starterLibrary()),
  async backup(bytes: Uint8Array) {
    for (const { read } of (await openBackup(new Blob([bytes]))).records('audits')) await read();
  }
};

export type Reader = keyof typeof READERS;

const MB = 1024 * 1024;

export const many = <Item>(count: number, item: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => item(index));

/** One deflated entry, whose listing claims this size. */
function zipOf(name: string, deflated: Uint8Array, claimedBytes: number): Buffer {
  const zip = Buffer.from(zipSync({ [name]: deflated }, { level: 0 }));
  const listing = zip.lastIndexOf('PK\x01\x02');
  zip.writeUInt16LE(8, listing + 10);
  zip.writeUInt32LE(claimedBytes, listing + 24);
  return zip;
}

const zeros = (megabytes: number) => deflateRawSync(Buffer.alloc(megabytes * MB));

function workbookWith(rows: string, more: Record<string, Uint8Array> = {}): Uint8Array {
  const parts = unzipSync(writeXlsx([{ name: 'Bills', rows: [['Read date', 'kWh']] }]));
  const sheet = 'xl/worksheets/sheet1.xml';
  const xml = strFromU8(parts[sheet] as Uint8Array).replace('</sheetData>', `${rows}</sheetData>`);
  return zipSync({ ...parts, [sheet]: strToU8(xml), ...more }, { level: 1 });
}

function houseWith(parts: object, rest: object = {}): string {
  const audit = sample();
  return JSON.stringify({ ...audit, building: { ...audit.building, ...parts }, ...rest });
}

const copies = (list: 'windows' | 'doors', count: number) => {
  const [first] = sample().building[list];
  return { [list]: many(count, (index) => ({ ...first, id: `copy-${index}` })) };
};

const meterOf = (periods: object[], id = 'gas') => ({ id, fuel: 'naturalGas', unit: 'therms', periods });

const ENTITIES = many(9, (level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`).join('');
const BILLS = 'Read date,kWh\n2024-01-15,500\n2024-02-15,600\n';

export const OVERSIZED: readonly (readonly [
  what: string,
  Reader,
  () => Uint8Array | string,
  cause: string
])[] = [
  [
    'a zip that owns up to 4 GB',
    'bills',
    () => zipOf('a.csv', zeros(1), 4e9),
    'more than 200 times its size'
  ],
  ['a zip that understates its size', 'bills', () => zipOf('a.csv', zeros(20), 1000), 'a.csv is damaged'],
  [
    'a zip with 10 MB after its stream',
    'weather',
    () => zipOf('a.epw', Buffer.concat([zeros(1), Buffer.alloc(10 * MB)]), 20 * MB),
    'a.epw is damaged'
  ],
  [
    'a zip entry of 150 MB',
    'weather',
    () => zipOf('a.epw', Buffer.alloc(MB), 150 * MB),
    'more than the 100 MB'
  ],
  [
    'a bomb as a workbook in a zip',
    'bills',
    () => zipSync({ 'a.xlsx': zipOf('xl/workbook.xml', zeros(1), 4e9) }),
    'a.xlsx: The file unpacks to more than'
  ],
  [
    'zips in zips',
    'bills',
    () => many(20, () => 0).reduce((inner) => zipSync({ 'a.csv': inner }), strToU8(BILLS)),
    'No bills were found'
  ],
  [
    'a zip of 5,000 files',
    'bills',
    () => zipSync(Object.fromEntries(many(5000, (index) => [`${index}.csv`, strToU8(BILLS)])), { level: 0 }),
    'more than 2,000 files'
  ],
  [
    'a bomb as a backup',
    'backup',
    () => zipOf('sillbox-backup.json', zeros(1), 4e9),
    'more than 200 times its size'
  ],
  [
    'a cell in the last row of a sheet',
    'bills',
    () => workbookWith('<row r="1048576"><c r="A1048576"><v>1</v></c></row>'),
    'more than 250,000 rows'
  ],
  [
    'a cell far down and across',
    'library',
    () => workbookWith('<row r="19000"><c r="ZZ19000"><v>1</v></c></row>'),
    'more than 5,000,000 cells'
  ],
  [
    'one long text shared by many cells',
    'bills',
    () =>
      workbookWith('<row><c t="s"><v>0</v></c></row>'.repeat(5000), {
        'xl/sharedStrings.xml': strToU8(`<sst><si><t>${'x'.repeat(30_000)}</t></si></sst>`)
      }),
    'more than 104,857,600 characters'
  ],
  [
    'entities that swell a billionfold',
    'audit',
    () => `<!DOCTYPE HPXML [<!ENTITY e0 "ha">${ENTITIES}]><HPXML>&e9;</HPXML>`,
    'declares entities'
  ],
  [
    'an entity that names a file',
    'bills',
    () => '<!DOCTYPE feed [<!ENTITY a SYSTEM "other.txt">]><feed>&a;</feed>',
    'declares entities'
  ],
  [
    'XML 50,000 deep',
    'audit',
    () => `<HPXML>${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}</HPXML>`,
    'more than 64 levels'
  ],
  [
    'XML of two million elements',
    'bills',
    () => `<feed>${'<a/>'.repeat(2e6)}</feed>`,
    'more than 1,000,000 elements'
  ],
  [
    'an XML tag of 10 MB',
    'audit',
    () => `<HPXML a="${'x'.repeat(10 * MB)}"/>`,
    'more than 100,000 characters'
  ],
  [
    'XML tags padded with spaces',
    'audit',
    () => `<HPXML>${`<a b="1"${' '.repeat(90_000)}></a>`.repeat(10)}</HPXML>`,
    'Building is missing'
  ],
  [
    'an XML number of 90,000 digits',
    'audit',
    () => hpxml().replace('1118', `${'1'.repeat(90_000)}x`),
    'must be a number'
  ],
  ['JSON a million deep', 'audit', () => '['.repeat(1e6), 'more than 64 levels'],
  [
    'a final record 10,000 deep',
    'audit',
    () => houseWith({}, { final: { inputs: 'X' } }).replace('"X"', '['.repeat(1e4) + ']'.repeat(1e4)),
    'more than 64 levels'
  ],
  ['deep JSON behind comments', 'audit', () => '[/*]*/'.repeat(1e5), 'more than 64 levels'],
  ['a JSON list of a million', 'audit', () => `[${'0,'.repeat(1e6)}0]`, 'more than 20,000 entries'],
  [
    'JSON of four million values',
    'audit',
    () => `[${`[${'0,'.repeat(2000)}0],`.repeat(2000)}0]`,
    'more than 1,000,000 values'
  ],
  ['a line of 10 MB', 'bills', () => BILLS + 'x'.repeat(10 * MB), 'Line 4 has more than 100,000 characters'],
  [
    'five million blank lines',
    'weather',
    () => epwText({ hours: [] }) + '\r'.repeat(5e6) + 'x',
    'more than 3,000,000 lines'
  ],
  ['300,000 rows', 'bills', () => BILLS + '1,1\n'.repeat(3e5), 'more than 250,000 rows'],
  ['30,000 columns', 'library', () => `Fuel,Price${',x'.repeat(3e4)}`, 'more than 2,000 columns'],
  [
    'cells padded with spaces',
    'bills',
    () => BILLS + `2024-03-15,1${' '.repeat(90_000)}x\n`.repeat(10),
    'is not a number'
  ],
  [
    'a weather number of 90,000 digits',
    'actualWeather',
    () => `${epwText({ hours: [], location: 'A,NY,USA,AMY,1,40,-75,-5,300' })}${'1'.repeat(90_000)}x,1,1`,
    'not a number'
  ],
  [
    '2,000 meters',
    'bills',
    () => `Apartment,Read date,Days,kWh\n${many(2000, (index) => `${index},2024-01-15,30,500`).join('\n')}`,
    'more than 1,000 meters'
  ],
  [
    'a bill of a billion days',
    'bills',
    () => 'Read date,Days,kWh\n2024-01-15,1000000000,500',
    'Row 2: The day count is 1000000000'
  ],
  [
    'a reading that lasts a century',
    'bills',
    () => greenButton([{ kind: 0, channels: [{ type: { uom: 72 }, readings: [[0, 3.2e9, 1]] }] }]),
    'duration is 3200000000'
  ],
  [
    'a billion dwelling units',
    'audit',
    () => wholeBuilding(flat('A', { count: 1e9 })),
    'cannot be more than 10000'
  ],
  [
    'dwellings that are too many in all',
    'audit',
    () => wholeBuilding(...many(3, (index) => flat(`A${index}`, { count: 9000 }))),
    'more than 10,000 dwelling units'
  ],
  [
    'HPXML with 3,000 windows',
    'audit',
    () => hpxml(building({ windows: '<Window><Area>9</Area></Window>'.repeat(3000) })),
    'more than 2,000 surfaces and openings'
  ],
  [
    'HPXML with 1,000 furnaces',
    'audit',
    () => hpxml(building({ plant: '<HeatingSystem/>'.repeat(1000) })),
    'more than 300 systems'
  ],
  ['a list of 5,000 windows', 'run', () => houseWith(copies('windows', 5000)), 'at most 1000 entries'],
  [
    'a billion windows in one entry',
    'run',
    () => houseWith({ windows: [{ ...sample().building.windows[0], count: 1e9 }] }),
    'is 1000000000, but must be from'
  ],
  [
    'lists that are too long together',
    'run',
    () => houseWith({ ...copies('windows', 1000), ...copies('doors', 1000) }),
    'takes at most 2,000'
  ],
  [
    '1,000 windows on the hourly model',
    'run',
    () => houseWith(copies('windows', 1000), { model: 'hourly' }),
    'takes at most 1,000'
  ],
  [
    'a bill that covers centuries',
    'run',
    () =>
      houseWith(
        {},
        { bills: { meters: [meterOf([{ id: 'a', start: '1025-01-01', end: '2025-02-01', usage: 90 }])] } }
      ),
    'covers more than 3,660 days'
  ],
  [
    '30,000 bills',
    'run',
    () =>
      houseWith(
        {},
        {
          bills: {
            meters: many(30, (meter) =>
              meterOf(
                many(1000, (id) => ({ id: `${id}`, end: '2025-02-01', usage: 1 })),
                `${meter}`
              )
            )
          }
        }
      ),
    'at most 20,000'
  ]
];
