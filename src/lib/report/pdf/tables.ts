import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { cellOf, inRowsOf, shownText, type Cell, type Fact, type Row, type Table } from '../document.js';
import { COLORS, TONES } from '../palette.js';
import { layoutOf, padding, TEXT_WIDTH, widthsOf, type Press } from './page.js';

const [PAD, TICK] = [4, 10];

function cellContent(cell: Cell, { lettering, fontSize }: Press, isTotal = false): Content[] {
  const { text, detail, mark, strong, assumed } = cell;
  const small = fontSize - 1.25;
  return [
    ...(text ? [{ text: lettering.of(shownText(cell)), bold: isTotal || strong, italics: assumed }] : []),
    ...(detail ? [{ text: lettering.of(detail), fontSize: small, color: COLORS.inkSoft }] : []),
    ...(mark ? [{ text: lettering.of(mark), fontSize: small, bold: true, color: TONES.caution.ink }] : [])
  ];
}

const tickBox = (): Content => ({
  canvas: [{ type: 'rect', x: 0, y: 0.5, w: TICK, h: TICK, lineWidth: 0.9, lineColor: COLORS.ink }]
});

const isTotal = (row: Row | undefined) => row !== undefined && 'cells' in row && row.total === true;

/** A heading stays with the row under it, and a total with the row above: each such run is one unbroken row. */
function runsOf(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  rows.forEach((row, index) => {
    const previous = rows[index - 1];
    if (previous && ('heading' in previous || isTotal(row))) runs.at(-1)?.push(row);
    else runs.push([row]);
  });
  return runs;
}

export function tableContent({ columns, rows, ticks }: Table, press: Press): Content {
  const tickRoom = ticks ? TICK + 2 * PAD : 0;
  const shares = columns.map(({ share }) => share);
  const widths = [...(ticks ? [TICK] : []), ...widthsOf(shares, TEXT_WIDTH - tickRoom, 2 * PAD)];
  const alignment = (column: number) => (columns[column]?.numeric ? 'right' : 'left');
  const grid = (body: TableCell[][], above: (row: number) => number): Content => ({
    table: { widths, body },
    layout: layoutOf({
      ...padding(PAD, 2.5),
      hLineWidth: (row) => (row > 0 && row < body.length ? above(row) : 0),
      hLineColor: COLORS.ink
    })
  });

  function cellsOf(row: Row): TableCell[] {
    if ('heading' in row) {
      const text = press.lettering.of(row.heading);
      return widths.map((_, column): TableCell =>
        column > 0 ? {} : { text, bold: true, colSpan: widths.length, fillColor: COLORS.paper }
      );
    }
    const cells = row.cells.map((cell, column): TableCell => ({
      stack: cellContent(cellOf(cell), press, row.total),
      alignment: alignment(column)
    }));
    return ticks ? [tickBox(), ...cells] : cells;
  }

  const head = columns.map(({ label }, column): TableCell => ({
    text: press.lettering.of(label),
    alignment: alignment(column),
    bold: true,
    fontSize: press.fontSize - 1,
    color: COLORS.inkSoft
  }));
  const body = [
    grid([ticks ? ['', ...head] : head], () => 0),
    ...runsOf(rows).map((run) => grid(run.map(cellsOf), (row) => (isTotal(run[row]) ? 1 : 0)))
  ];
  return {
    table: {
      widths: [TEXT_WIDTH],
      headerRows: 1,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
      body: body.map((row) => [row])
    },
    layout: layoutOf({
      hLineWidth: (row) =>
        row === 0 || (row === body.length && isTotal(rows.at(-1))) ? 0 : row === 1 ? 1 : 0.5,
      hLineColor: (row) => (row === 1 ? COLORS.ink : COLORS.rule)
    })
  };
}

/** Two to a line, each beside its label. */
export function factsContent(facts: readonly Fact[], shortLabels: boolean, press: Press): Content {
  const labelShare = shortLabels ? 0.4 : 1.25;
  const pair = (fact: Fact | undefined): TableCell[] =>
    fact
      ? [{ text: press.lettering.of(fact.label), color: COLORS.inkSoft }, cellContent(fact, press)]
      : ['', ''];
  return {
    table: {
      widths: widthsOf([labelShare, 1, labelShare, 1], TEXT_WIDTH, 2 * PAD),
      dontBreakRows: true,
      body: inRowsOf(2, facts).map(([left, right]) => [...pair(left), ...pair(right)])
    },
    layout: layoutOf({
      ...padding(PAD, 2.5),
      hLineWidth: (row) => (row > 0 ? 0.5 : 0),
      hLineColor: COLORS.rule
    })
  };
}
