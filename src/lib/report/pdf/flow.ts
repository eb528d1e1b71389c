// Blocks down the page, with every heading kept beside what it heads.
import type { Content, Node } from 'pdfmake/interfaces.js';
import { PAGE_CHART_PX } from '../charts/svg.js';
import { inRowsOf, type Block, type Section } from '../document.js';
import { COLORS, TONES } from '../palette.js';
import { BLOCK_GAP, PAGE, rule, TEXT_WIDTH, type Press } from './page.js';
import { figuresContent, noticeContent, photoRowContent, signingContent } from './panels.js';
import { factsContent, tableContent } from './tables.js';

/** Anything with more rows than this may run over a page. */
const MOST_ROWS_KEPT_WHOLE = 9;
/** The room in points that headings need, with the first rows of a long table. */
const ROOM_TO_START = 170;
const TAG_WIDTH = 120;

interface Piece {
  readonly content: Content;
  readonly long?: boolean;
}

function heading({ title, tag, lead }: Section, depth: number, { lettering, fontSize }: Press): Content {
  const top = depth === 0;
  const size = top ? 14 : fontSize + 1.5;
  const name = {
    text: lettering.of(title),
    bold: true,
    fontSize: size,
    color: top ? COLORS.brand : COLORS.ink
  };
  const tagged = (text: string): Content => ({
    columns: [
      { ...name, width: TEXT_WIDTH - TAG_WIDTH },
      {
        text,
        width: TAG_WIDTH,
        alignment: 'right',
        bold: true,
        fontSize: 8.5,
        color: TONES.caution.ink,
        marginTop: size - 9
      }
    ]
  });
  return {
    margin: [0, top ? 10 : 6, 0, 3],
    stack: [
      tag ? tagged(tag) : name,
      ...(top ? [{ stack: [rule(TEXT_WIDTH, 0.75, COLORS.action)], marginBottom: 2 }] : []),
      ...(lead ? [{ text: lettering.of(lead), color: COLORS.inkSoft, marginTop: 2 }] : [])
    ]
  };
}

function piecesOf(block: Exclude<Block, Section>, press: Press): Piece[] {
  const { lettering } = press;
  const one = (content: Content, rows = 1) => [{ content, long: rows > MOST_ROWS_KEPT_WHOLE }];
  switch (block.kind) {
    case 'paragraph':
      return one({ text: lettering.of(block.text) }, block.text.length / 120);
    case 'note':
      return one({ text: lettering.of(block.text), color: COLORS.inkSoft });
    case 'bullets':
      return one(
        { ul: block.lines.map((line) => ({ text: lettering.of(line), marginBottom: 2 })) },
        block.lines.length
      );
    case 'notice':
      return one(noticeContent(block.tone, block.title, block.lines, press));
    case 'table':
      return one(tableContent(block, press), block.rows.length);
    case 'facts':
      return one(factsContent(block.facts, block.shortLabels === true, press), block.facts.length / 2);
    case 'figures':
      return one(figuresContent(block.facts, press));
    case 'signing':
      return one(signingContent(block, press));
    case 'photos':
      return inRowsOf(block.across, block.photos).flatMap((row) =>
        one(photoRowContent(row, block.across, press))
      );
    case 'chart':
      return one([
        { svg: block.chart.draw(PAGE_CHART_PX), width: TEXT_WIDTH },
        { text: block.chart.summary, color: COLORS.inkSoft, marginTop: 4 }
      ]);
  }
}

/** `headings` are those of the sections that open with the first of these blocks. */
export function flow(blocks: readonly Block[], press: Press, depth = 0, headings: Content[] = []): Content[] {
  return blocks.flatMap((block, position) => {
    const waiting = position === 0 ? headings : [];
    if (block.kind === 'section') {
      const inner = flow(block.blocks, press, depth + 1, [...waiting, heading(block, depth, press)]);
      return block.whole ? { stack: inner, unbreakable: true } : inner;
    }
    return piecesOf(block, press).map(({ content, long }, index): Content => {
      const stack = [...(index === 0 ? waiting : []), content];
      return { stack, marginBottom: BLOCK_GAP, ...(long ? { headlineLevel: 1 } : { unbreakable: true }) };
    });
  });
}

/** Whether a long block, with its headings, would start too near the foot of a page. */
export const startsTooLow = ({ headlineLevel, startPosition }: Node): boolean =>
  headlineLevel === 1 && startPosition.top > PAGE.height - PAGE.bottom - ROOM_TO_START;
