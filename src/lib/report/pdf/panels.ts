// The blocks that are neither running text nor tables.
import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { NO_IMAGE, type Fact, type Photo, type Signing } from '../document.js';
import { COLORS, TONES, type Tone } from '../palette.js';
import { layoutOf, padding, rule, TEXT_WIDTH, widthsOf, type Press } from './page.js';

const GAP = 12;

export function noticeContent(tone: Tone, title: string, lines: readonly string[], press: Press): Content {
  const { ink, tint } = TONES[tone];
  const stack: Content[] = [
    { text: press.lettering.of(title), bold: true, fontSize: 14, color: ink },
    ...lines.map((line): Content => ({ text: press.lettering.of(line), marginTop: 3 }))
  ];
  return {
    table: { widths: [TEXT_WIDTH - 2 * GAP - 3], body: [[{ stack, fillColor: tint }]] },
    layout: {
      ...padding(GAP, 9),
      hLineWidth: () => 1.5,
      vLineWidth: () => 1.5,
      hLineColor: ink,
      vLineColor: ink
    }
  };
}

export function figuresContent(facts: readonly Fact[], { lettering }: Press): Content {
  const gap = 6;
  const cells = facts.map(({ label, text }): TableCell => ({
    fillColor: TONES.good.tint,
    stack: [
      { text: lettering.of(label), color: COLORS.inkSoft },
      { text: lettering.of(text), bold: true, fontSize: 16 }
    ]
  }));
  return {
    table: {
      widths: widthsOf(
        facts.map(() => 1),
        TEXT_WIDTH - gap * (facts.length - 1),
        20
      ),
      body: [cells]
    },
    layout: layoutOf({
      ...padding(10, 7),
      vLineWidth: (column) => (column > 0 && column < facts.length ? gap : 0),
      vLineColor: COLORS.surface
    })
  };
}

export function photoRowContent(photos: readonly Photo[], across: number, press: Press): Content {
  const width = (TEXT_WIDTH - GAP * (across - 1)) / across;
  const height = Math.floor(0.7 * width);
  const frame = ({ sha256 }: Photo): Content => {
    const image = press.imageName(sha256);
    const cell: TableCell = image
      ? { image, fit: [width, height] }
      : { text: NO_IMAGE, alignment: 'center', fillColor: COLORS.paper, marginTop: height / 2 - 6 };
    return { table: { widths: [width], heights: [height], body: [[cell]] }, layout: layoutOf({}) };
  };
  return {
    columnGap: GAP,
    columns: photos.map((photo) => ({
      width,
      stack: [
        frame(photo),
        { text: press.lettering.of(photo.caption), bold: true, marginTop: 3 },
        { text: press.lettering.of(photo.subject), color: COLORS.inkSoft, fontSize: press.fontSize - 1 }
      ]
    }))
  };
}

export function signingContent({ lines }: Signing, { lettering, fontSize }: Press): Content {
  const widths = widthsOf([5, 4, 3], TEXT_WIDTH - 2 * GAP);
  const height = lines.some(({ svg }) => svg) ? 62 : 36;
  const entry = ({ svg, text = '' }: Signing['lines'][number]): Content =>
    svg
      ? { svg, height, width: 3 * height }
      : { text: lettering.of(text), marginTop: height - 1.6 * fontSize };
  const under = ({ label }: Signing['lines'][number], index: number): Content => [
    rule(widths[index] ?? 0, 0.75, COLORS.ink),
    { text: label, color: COLORS.inkSoft, fontSize: 8.5, marginTop: 2 }
  ];
  return {
    table: { widths, heights: [height, 'auto'], body: [lines.map(entry), lines.map(under)] },
    layout: layoutOf({ paddingRight: (column) => (column < lines.length - 1 ? GAP : 0) })
  };
}
