// The least of SpreadsheetML (ECMA-376) that gives sheets of text and numbers under a frozen, bold heading.
import { strToU8, zipSync } from 'fflate';
import { columnLetters, type Cell, type NamedSheet } from './sheet.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const XLSX_TYPE = `${TYPE}.sheet`;

/** Style 1 is bold. Style 2 has the Text format, so that editing a cell such as =1+1 does not make it a formula. */
const STYLES =
  `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>' +
  '<cellXfs count="3"><xf/><xf fontId="1" applyFont="1"/><xf numFmtId="49" applyNumberFormat="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** XML cannot hold most control characters at all. */
const escaped = (text: string) =>
  text.replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, '').replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function cellXml(cell: Cell, row: number, column: number): string {
  const place = `r="${columnLetters(column)}${row + 1}"`;
  if (cell === undefined) return '';
  if (typeof cell === 'number') return `<c ${place}><v>${cell}</v></c>`;
  return `<c ${place} s="${row === 0 ? 1 : 2}" t="inlineStr"><is><t xml:space="preserve">${escaped(String(cell))}</t></is></c>`;
}

function sheetXml({ rows }: NamedSheet): string {
  const columns = (rows[0] ?? []).map((_, index) => {
    const width = Math.min(60, 3 + Math.max(...rows.map((row) => String(row[index] ?? '').length)));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const lines = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, row, column)).join('')}</row>`
  );
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

type Part = { readonly path: string; readonly kind: string };

const relationshipsXml = (parts: readonly Part[]) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${parts
    .map(
      ({ path, kind }, index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`
    )
    .join('')}</Relationships>`;

export function writeXlsx(sheets: readonly NamedSheet[]): Uint8Array<ArrayBuffer> {
  const parts = [
    ...sheets.map((sheet, index) => ({
      path: `worksheets/sheet${index + 1}.xml`,
      kind: 'worksheet',
      xml: sheetXml(sheet)
    })),
    { path: 'styles.xml', kind: 'styles', xml: STYLES }
  ];
  const types = [{ path: 'workbook.xml', kind: 'sheet.main' }, ...parts].map(
    ({ path, kind }) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${kind}+xml"/>`
  );
  const tabs = sheets.map(
    ({ name }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`
  );
  const files = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationshipsXml([{ path: 'xl/workbook.xml', kind: 'officeDocument' }]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationshipsXml(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml]))
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(declaration + xml)]))
  );
}
