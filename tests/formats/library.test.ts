import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
import { starterLibrary } from '$lib/engine/library/starter.js';
import { readLibrary } from '$lib/formats/library/read.js';
import { writeLibrary } from '$lib/formats/library/write.js';
import { readAudit } from '$lib/formats/read-file.js';
import { writeXlsx } from '$lib/formats/spreadsheet/write-xlsx.js';
import { changedLibrary } from '$lib/storage/libraries.js';
import { differences } from '$lib/ui/library/differences.js';
import { DATA, hasData } from '../support/reference-data.js';

const KINDS = ['xlsx', 'csv'] as const;
const read = async (contents: BlobPart) =>
  (await readLibrary(new Blob([contents]), starterLibrary())).library;
const changesFrom = async (contents: BlobPart) =>
  differences(starterLibrary(), await read(contents)).map(({ label, to }) => `${label} = ${to}`);

/** The starter library, once the changes that the preview offers for this library's file are made. */
async function imported(library: LibraryDocument, kind: 'xlsx' | 'csv') {
  const changes = differences(starterLibrary(), await read(writeLibrary(library, kind))).flatMap(
    (each) => each.changes
  );
  return changedLibrary(starterLibrary(), changes);
}

/** A workbook with a setting on row 3, whose value cell is this XML. */
function workbookWith(cell: string) {
  const parts = unzipSync(
    writeXlsx([{ name: 'Ours', rows: [['Setting', 'Value'], [], ['Real discount rate', 7]] }])
  );
  const edit = (path: string, from: string, to: string) =>
    (parts[path] = strToU8(strFromU8(parts[path] as Uint8Array).replace(from, to)));
  edit('xl/worksheets/sheet1.xml', '<c r="B3"><v>7</v></c>', cell);
  edit('xl/styles.xml', '</cellXfs>', '<xf numFmtId="10"/></cellXfs>');
  return zipSync(parts);
}

test.each(KINDS)('%s carries a library whole, and text stays text', async (kind) => {
  const names = ['=1+1', "'=1+1", '-5', '@x', 'Nguyễn, "Jr"; <b>O\'Neil</b> & co', '007', 'two\nlines'];
  const library: LibraryDocument = {
    ...starterLibrary(),
    name: '=1+1',
    economics: { discountRatePercent: 2.125, ductSealingMustPass: true },
    fuels: { oil: { priceUsdPerUnit: 0, priceIndices: [1.012, 1.5] } },
    insulation: [
      ...names.map((name, index) => ({ id: `m${index}`, name, use: 'atticInsulation' as const, r: 3 })),
      ...(starterLibrary().insulation ?? [])
    ],
    measures: [{ id: 'awnings', off: true }]
  };
  const back = await imported(library, kind);
  expect(back).toMatchObject(library);
  expect(back.fuels?.naturalGas?.priceUsdPerUnit).toBeUndefined();
});

test('no CSV cell begins as a formula does', async () => {
  expect(await writeLibrary({ name: '=1+1' }, 'csv').text()).toContain(`Library name,"'=1+1"`);
});

test.skipIf(!hasData).each(KINDS)('%s carries the library of every reference audit', async (kind) => {
  const files = readdirSync(`${DATA}/neat/cases`).filter((file) => file.endsWith('.input.json'));
  const libraries = new Set(
    files.map((file) => JSON.stringify(readAudit(readFileSync(`${DATA}/neat/cases/${file}`)).audit.library))
  );
  expect(libraries.size).toBeGreaterThan(0);
  for (const text of libraries) {
    const library = JSON.parse(text) as LibraryDocument;
    expect(differences(library, await imported(library, kind))).toEqual([]);
  }
});

const PRICES = 'Fuel,Price\nNatural gas,1.5\nWood,1200';

test.each([
  ['UTF-16 with tabs', Buffer.from(`\uFEFF${PRICES.replaceAll(',', '\t')}`, 'utf16le')],
  ['Windows-1252 under a title', Buffer.from(`Prix d'\xe9t\xe9,\r\n,\r\n${PRICES}`, 'latin1')],
  ['a total below', `${PRICES}\nTotal,1201.5`],
  ['semicolons and decimal commas', 'Fuel;Price\nNatural gas;1,500\nWood;1.200,00'],
  ['other order, case and spacing', ' PRICE ($) , fuel \n$1.50 , natural GAS\n\n"$1,200", "wood"\n']
])('%s reads like a clean file', async (_, contents) => {
  expect(await changesFrom(contents)).toEqual([
    'Natural gas: Price = $1.50/therm',
    'Wood: Price = $1,200.00/cord'
  ]);
});

test.each([
  ['Fuel,Price\nWood,"1,200"', 'Row 2, column B, Price ($): "1,200" could be 1.2 or 1200'],
  ['Fuel;Price\nWood;1.200\nCoal;2,5', '"1.200" could be 1.2 or 1200'],
  ['Fuel,Price\nPropane,2,5', 'Row 2, column C: "5" is under no heading'],
  ['Fuel,Price,Unit\nNatural gas,14,Mcf', 'must be given in therm'],
  ['Fuel,Price\nWood,3%', 'has a % sign'],
  ['Fuel,Price\nWood,-3', 'it is -3, but must be from 0'],
  ['Fuel,Price\nWood,3\nWood,4', 'Row 3, column A, Fuel: an earlier row has the same'],
  ['Fuel,Price,Price\nWood,3,4', 'heads two columns'],
  ['Fuel,Price\nWood,"3', 'Row 2 has a quotation mark'],
  ['Year,Coal\n2027,1', 'Years count from 1'],
  ['Year,Coal,Wood\n1,,1\n2,1,1', 'Row 2, column B, Coal: a value is needed'],
  ['Measure,Life\nSolar,20', '"Solar" is not a measure'],
  ['Material,Used in,R-value\nFoam,Wall,6', 'leaves out Blown cellulose (Attic)'],
  ['Name,Age\nA,3', 'no heading that Sillbox knows']
])('%j is refused', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test('a cost without an id updates its like, and keeps the columns that the file lacks', async () => {
  const awnings = starterLibrary().costs?.find(({ measure }) => measure === 'awnings');
  expect((await read('Measure,Labor\nawnings,12')).costs).toEqual([{ ...awnings, laborUsdPerUnit: 12 }]);
});

test('a unit that is named like a property of every object is just an unknown unit', async () => {
  await expect(read('Fuel,Price,Unit\nWood,200,constructor')).rejects.toThrow('must be given in cord');
});

test('a cell formatted as a percentage is read as it shows', async () => {
  expect((await read(workbookWith('<c r="B3" s="3"><v>0.03125</v></c>'))).economics).toEqual({
    discountRatePercent: 3.125
  });
});

test.each([
  [
    '<c r="B3" t="e"><f>1/0</f><v>#DIV/0!</v></c>',
    'Sheet “Ours”, row 3, column B, Value: "#DIV/0!" is not a number'
  ],
  ['<c r="B3"><f>1+1</f></c>', 'a formula with no result'],
  ['<c r="XFD19999"><v>1</v></c>', 'more than 2,000 columns']
])('the cell %s is refused', async (cell, cause) => {
  await expect(read(workbookWith(cell))).rejects.toThrow(cause);
});

test('a zip bomb is refused, whether or not it owns up to its size', async () => {
  const bomb = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(25 * 1024 * 1024) }));
  await expect(read(bomb)).rejects.toThrow('unpacks to more than');
  bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24);
  await expect(read(bomb)).rejects.toThrow('is damaged');
});
