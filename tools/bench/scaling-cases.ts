// Input of the usual size, times a factor. TMY3 and WX files have one size only.
import { randomBytes } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import { fitBills } from '../../src/lib/engine/bills/fit-bills.js';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { BackupWriter } from '../../src/lib/formats/backup.js';
import { hashOf } from '../../src/lib/formats/images.js';
import { writeLibrary } from '../../src/lib/formats/library/write.js';
import {
  readAudit,
  reviewAudit,
  runAudit,
  runBaseline,
  writeAudit,
  writeHpxml
} from '../../src/lib/index.js';
import { NEAT_INPUT } from '../../tests/fuzz/neat-input.js';
import { many, READERS } from '../../tests/fuzz/oversized.js';
import { greenButton, SAVES } from '../../tests/support/bill-files.js';
import { epwText, inventedHours } from '../../tests/support/hourly-weather.js';
import { sample } from '../../tests/support/houses.js';
import { flat, wholeBuilding } from '../../tests/support/hpxml-multifamily.js';
import { dateAfter } from '../../tests/support/weather-bills.js';

export { OVERSIZED } from '../../tests/fuzz/oversized.js';

let changes = 0;

/** Each is of a slightly different house, so that none is remembered. */
function auditIn(bytes: Uint8Array) {
  const { audit } = readAudit(bytes);
  return { ...audit, building: { ...audit.building, furnitureLbPerFt2: 8 + ++changes / 1000 } };
}

export const WORK = {
  ...READERS,
  review: (bytes: Uint8Array) => reviewAudit(auditIn(bytes)),
  cira: (bytes: Uint8Array) => runAudit(auditIn(bytes), { model: 'cira' }),
  hourly: (bytes: Uint8Array) => runBaseline(auditIn(bytes), { model: 'hourly' }),
  fit: (bytes: Uint8Array) => fitBills(auditIn(bytes))
};

export type Work = keyof typeof WORK;

const SHELL = ['walls', 'windows', 'doors', 'attics', 'foundations'] as const;

/** The sample's shell twice over, which is that of a usual house. */
function house(times: number) {
  const audit = sample();
  for (const list of SHELL) {
    const copy = (index: number) =>
      audit.building[list].map((part) => ({
        ...part,
        id: `${part.id}-${index}`,
        ...(part.wallId && { wallId: `${part.wallId}-${index}` })
      }));
    audit.building[list] = many(2 * times, copy).flat();
  }
  return audit;
}

const houseFile = (times: number) => JSON.stringify(house(times));

function withPhotos(times: number) {
  const images = new Map(many(5 * times, () => randomBytes(300_000)).map((jpeg) => [hashOf(jpeg), jpeg]));
  return writeAudit(
    { ...sample(), photos: [...images.keys()].map((sha256) => ({ id: sha256, sha256 })) },
    images
  );
}

function neatInput(times: number) {
  const lists = (['windows', 'doors', 'unfinished_attics', 'foundations', 'lighting'] as const).map(
    (list) => [list, many(5 * times, () => NEAT_INPUT[list]).flat()]
  );
  return JSON.stringify({ ...NEAT_INPUT, ...Object.fromEntries(lists) });
}

const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());

function backup(times: number) {
  const [writer, document] = [new BackupWriter('2026-01-05T12:00:00.000Z'), house(1)];
  for (const id of many(50 * times, String))
    writer.add('audits', id, { id, binned: false, updatedAt: 1, importWarnings: [], document });
  return bytesOf(writer.finish());
}

const library = (kind: 'csv' | 'xlsx') => (times: number) => {
  const insulation = many(100 * times, (index) => ({
    id: `m${index}`,
    name: `Foam ${index}`,
    use: 'wallInsulation' as const,
    r: 4
  }));
  const costs = insulation.map(({ id }) => ({
    id,
    measure: 'wallInsulation',
    insulationId: id,
    lifeYears: 20
  }));
  return bytesOf(writeLibrary({ ...starterLibrary(), insulation, costs }, kind));
};

const months = (meter: number) =>
  many(24, (month) => ({
    id: `${month}`,
    start: dateAfter('2023-01-15', 30 * month),
    end: dateAfter('2023-02-14', 30 * month),
    usage: 20 + meter + 9 * Math.abs((month % 12) - 6)
  }));

const billRows = (first: number, meters: number) => [
  ['Apartment', 'Start', 'End', 'Therms'],
  ...many(meters, (index) =>
    months(first + index).map(({ start, end, usage }) => [first + index, start, end, usage])
  ).flat()
];

function billed(times: number) {
  const meters = many(24 * times, (id) => ({
    ...{ id: `${id}`, fuel: 'naturalGas', unit: 'therms', endUse: id % 2 ? 'all' : 'heating' },
    periods: months(id)
  }));
  return JSON.stringify({ ...sample(), bills: { meters } });
}

/** A year, with its heading repeated on each page. */
const intervals = (times: number) =>
  many(365 * times, (day) => [
    ['Date', 'Time', 'kWh'],
    ...many(24, (hour) => [dateAfter('2015-01-01', day), `${hour}:00`, ((day * hour) % 97) / 50])
  ]).flat();

const feed = (times: number) =>
  greenButton(
    many(times, (point) => ({
      kind: 0,
      channels: [
        {
          type: { uom: 72 },
          readings: many(8760, (hour) => [1_704_085_200 + 3600 * hour, 3600, point + (hour % 97)] as const)
        }
      ]
    }))
  );

const actualYears = (times: number) =>
  many(times, (year) =>
    epwText({ location: 'Town,NY,USA,AMY,1,40,-75,-5,300' }).replaceAll('\n1999,', `\n${2010 + year},`)
  ).join('');

type Case = readonly [what: string, Work, (times: number) => Uint8Array | string | Promise<Uint8Array>];

export const CASES: readonly Case[] = [
  ['Reading an audit of 25 components', 'audit', houseFile],
  ['Reading an audit with 5 photos', 'audit', withPhotos],
  ['Reading NEAT input of 30 components', 'audit', neatInput],
  ['Reading HPXML of a house of 25 components', 'audit', (times) => writeHpxml(house(times)).text],
  [
    'Reading HPXML of 24 dwellings',
    'audit',
    (times) => wholeBuilding(...many(24 * times, (index) => flat(`A${index}`)))
  ],
  ['Reading a backup of 50 audits', 'backup', backup],
  ['Reading a library of 100 materials and costs, as CSV', 'library', library('csv')],
  ['Reading the same as a workbook', 'library', library('xlsx')],
  [
    'Reading two years of bills for 24 meters, as CSV',
    'bills',
    (times) => SAVES.utf8(billRows(0, 24 * times))
  ],
  [
    'Reading the same as a zip of 24 files',
    'bills',
    (times) =>
      zipSync(
        Object.fromEntries(many(24 * times, (index) => [`${index}.csv`, SAVES.utf8(billRows(index, 1))]))
      )
  ],
  ['Reading a year of hourly use, as CSV', 'bills', (times) => SAVES.utf8(intervals(times))],
  ['Reading the same as a workbook', 'bills', (times) => SAVES.workbook(intervals(times))],
  ['Reading the same as Green Button', 'bills', (times) => strToU8(feed(times))],
  [
    'Reading an EPW file of 8,760 rows',
    'weather',
    (times) =>
      epwText({ rowsPerHour: times, hours: inventedHours().flatMap((hour) => many(times, () => hour)) })
  ],
  ['Reading one actual year', 'actualWeather', actualYears],
  ['Reading and reviewing a house of 25 components', 'review', houseFile],
  ['Reading it and running a full audit on NEAT', 'run', houseFile],
  ['The same on CIRA', 'cira', houseFile],
  ['Reading it and simulating a year by the hour', 'hourly', houseFile],
  ['Reading and reviewing an audit with 24 meters', 'review', billed],
  ['Reading it and fitting its bills', 'fit', billed]
];
