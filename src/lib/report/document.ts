// What a report says, apart from how a page or a PDF draws it. Every string is plain text.
import type { Chart } from './charts/svg.js';
import type { Tone } from './palette.js';

export interface Cell {
  readonly text: string;
  /** A smaller line under the text. */
  readonly detail?: string;
  /** Something that the reader must not miss, such as a cost that the auditor set. */
  readonly mark?: string;
  readonly strong?: boolean;
  readonly assumed?: boolean;
  /** Whether it differs from the figure before it. A screen highlights it. */
  readonly changed?: boolean;
}

export interface Column {
  readonly label: string;
  /** Its share of the width, against the other columns'. */
  readonly share: number;
  readonly numeric?: true;
}

export interface Line<Subject = unknown> {
  readonly cells: readonly (Cell | string)[];
  readonly total?: boolean;
  /** What the line is about, for a screen to put its links and buttons on. */
  readonly about?: Subject;
}

export type Row<Subject = unknown> = { readonly heading: string } | Line<Subject>;

export interface Fact extends Cell {
  readonly label: string;
}

export interface Photo {
  readonly sha256: string;
  readonly caption: string;
  readonly subject: string;
}

export interface Table<Subject = unknown> {
  readonly kind: 'table';
  readonly label: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row<Subject>[];
  /** Whether each row starts with a box to tick. */
  readonly ticks?: true;
}

export interface Section {
  readonly kind: 'section';
  readonly title: string;
  readonly tag?: string;
  readonly lead?: string;
  /** Whether to keep it on one page, if it fits. */
  readonly whole?: boolean;
  readonly blocks: readonly Block[];
}

export interface Signing {
  readonly kind: 'signing';
  /** Each stands over a line, which is left for a pen if there is neither text nor a drawing. */
  readonly lines: readonly { readonly label: string; readonly text?: string; readonly svg?: string }[];
}

export type Block =
  | Section
  | Table
  | Signing
  | { readonly kind: 'paragraph' | 'note'; readonly text: string }
  | { readonly kind: 'bullets'; readonly lines: readonly string[] }
  | {
      readonly kind: 'notice';
      readonly tone: Tone;
      readonly title: string;
      readonly lines: readonly string[];
    }
  | { readonly kind: 'facts'; readonly facts: readonly Fact[]; readonly shortLabels?: true }
  | { readonly kind: 'figures'; readonly facts: readonly Fact[] }
  | { readonly kind: 'chart'; readonly chart: Chart }
  | { readonly kind: 'photos'; readonly photos: readonly Photo[]; readonly across: 2 | 3 };

export interface ReportDocument {
  readonly title: string;
  readonly agency: string | undefined;
  /** Whose job it is, for the head of every page. */
  readonly subject: string;
  /** That it is a draft, or when it was finalized. */
  readonly standing: string;
  readonly finalizedAt: string | undefined;
  readonly largeType: boolean;
  readonly blocks: readonly Block[];
}

export const ASSUMED_MARK = '*';
export const NO_IMAGE = 'This image is missing or damaged.';

export const cellOf = (cell: Cell | string): Cell => (typeof cell === 'string' ? { text: cell } : cell);

export const shownText = ({ text, assumed }: Cell): string => (assumed ? `${text}${ASSUMED_MARK}` : text);

type Optional = Block | false | undefined;

function hasContent(block: Optional): block is Block {
  if (!block) return false;
  if ('rows' in block) return block.rows.length > 0;
  if ('blocks' in block) return block.blocks.length > 0;
  if ('facts' in block) return block.facts.length > 0;
  if ('photos' in block) return block.photos.length > 0;
  if ('text' in block) return block.text !== '';
  return block.kind !== 'bullets' || block.lines.length > 0;
}

/** Leaves out what is absent or empty, so that no heading stands over nothing. */
export const present = (blocks: readonly Optional[]): Block[] => blocks.filter(hasContent);

export const section = (
  title: string,
  blocks: readonly Optional[],
  more: Pick<Section, 'tag' | 'lead' | 'whole'> = {}
): Section => ({ kind: 'section', title, blocks: present(blocks), ...more });

export const paragraph = (text = ''): Block => ({ kind: 'paragraph', text });
export const note = (text = ''): Block => ({ kind: 'note', text });

export const table = <Subject>(
  label: string,
  columns: readonly Column[],
  rows: readonly Row<Subject>[]
): Table<Subject> => ({
  kind: 'table',
  label,
  columns,
  rows
});

export const checklist = (...parts: Parameters<typeof table>): Table => ({ ...table(...parts), ticks: true });

export const words = (label: string, share: number): Column => ({ label, share });
export const numbers = (label: string, share = 1): Column => ({ label, share, numeric: true });

/** Those with no value are left out. */
export const factsOf = (values: Readonly<Record<string, string | undefined>>): Fact[] =>
  Object.entries(values).flatMap(([label, text]) => (text ? { label, text } : []));

export const inRowsOf = <T>(size: number, items: readonly T[]): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, row) =>
    items.slice(row * size, (row + 1) * size)
  );
