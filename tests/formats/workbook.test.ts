// Workbooks as other programs write them. The expected values follow ECMA-376, Part 1, section 18.
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readXlsx } from '../../src/lib/formats/spreadsheet/read-xlsx.js';
import { zipEntriesIn } from '../../src/lib/formats/zip.js';

function rowsOf(sheetData: string, properties = '') {
  const link = (id: string, kind: string, target: string) =>
    `<Relationship Target="${target}" Id="${id}" Type="http://example.org/${kind}"/>`;
  const parts = {
    'xl/workbook.xml': `<x:workbook>${properties}<x:sheets><x:sheet name="Chart" r:id="c"/><x:sheet name="A &amp; B" sheetId="4" r:id="s"/></x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('c', 'chartsheet', 'c.xml')}${link('s', 'worksheet', '/xl/data.xml')}${link('t', 'sharedStrings', 'texts.xml')}</Relationships>`,
    'xl/texts.xml':
      '<sst><si/><si><r><t>Read</t></r><r><t xml:space="preserve"> date_x000D_s</t></r><rPh><t>guide</t></rPh></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d\\-mmm;@"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;;[Red]0"/></numFmts>' +
      '<cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"><alignment/></xf><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>',
    'xl/data.xml': `<worksheet><dimension ref="A1:XFD1048576"></dimension><sheetData>${sheetData}</sheetData></worksheet>`
  };
  const zip = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
  const sheets = readXlsx(zipEntriesIn(zip), 100);
  expect(sheets.map(({ name }) => name)).toEqual(['A & B']);
  return sheets[0]?.rows;
}

test.each([
  ['<c t="s"><v>1</v></c>', 'Read date\rs'],
  ['<c t="inlineStr"><is><t>a &lt; b</t></is></c>', 'a < b'],
  ['<c t="str"><f>A1</f><v>text</v></c>', 'text'],
  ['<c t="b"><v>0</v></c>', false],
  ['<x:c><x:v>6.0999999999999996</x:v></x:c>', 6.1],
  ['<c s="1"><v>45306.75</v></c>', 'the date 2024-01-15'],
  ['<c s="2"><v>45306.999999999</v></c>', 'the date 2024-01-16'],
  ['<c t="d"><v>2024-01-15T00:00:00</v></c>', 'the date 2024-01-15'],
  ['<c s="3"><v>31</v></c>', 31],
  ['<c s="1"><v>1e14</v></c>', 1e14]
])('%s is %s', (cell, value) => expect(rowsOf(`<row>${cell}</row>`)).toEqual([[value]]));

test('days may be counted from 1904', () =>
  expect(rowsOf('<row><c s="1"><v>0</v></c></row>', '<workbookPr date1904="1"/>')).toEqual([
    ['the date 1904-01-01']
  ]));

test('cells keep their places, and those that are only formatted take none', () =>
  expect(
    rowsOf(
      '<row r="2"><c r="B2"><v>1</v></c><c><v>2</v></c><c r="XFD2" s="1"/></row><row/><row><c><v>3</v></c></row><row r="999999"><c s="1"/></row>'
    )
  ).toEqual([[], [undefined, 1, 2], [], [3]]));

test('a text that the workbook lacks is damage, not a blank', () =>
  expect(() => rowsOf('<row><c t="s"><v>7</v></c></row>')).toThrow('The workbook is damaged'));
