// The one place that calls pdfmake. Its browser build serves the command line too: that build has no file
// system to read from, and it makes the same PDF everywhere.
import { base64 } from '@scure/base';
import pdfmake from 'pdfmake/build/pdfmake.js';
import fonts from 'pdfmake/build/vfs_fonts.js';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import type { ReportDocument } from '../document.js';
import { counted, NOT_APPROVED } from '../format.js';
import { jpegSize } from '../jpeg.js';
import { COLORS, TONES } from '../palette.js';
import { runningHead } from '../reports.js';
import { flow, startsTooLow } from './flow.js';
import { Lettering } from './lettering.js';
import { PAGE, TEXT_WIDTH, type Press } from './page.js';

export interface Pdf {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What could not be shown as it is. */
  readonly warnings: readonly string[];
}

pdfmake.addVirtualFileSystem(fonts);
pdfmake.setUrlAccessPolicy(() => false);

const RIGHT_WIDTH = 170;

const marginLine = (left: string, right: Content, top: number): Content => ({
  margin: [PAGE.side, top, PAGE.side, 0],
  fontSize: 8,
  color: COLORS.inkSoft,
  columns: [
    { text: left, width: TEXT_WIDTH - RIGHT_WIDTH },
    { text: [right], width: RIGHT_WIDTH, alignment: 'right' }
  ]
});

const titleBlock = ({ agency, title, subject }: ReportDocument, lettering: Lettering): Content => ({
  marginBottom: 10,
  stack: [
    ...(agency ? [{ text: lettering.of(agency), bold: true, fontSize: 11, color: COLORS.action }] : []),
    { text: title, bold: true, fontSize: 24, color: COLORS.brand },
    { text: lettering.of(subject), fontSize: 12, color: COLORS.inkSoft }
  ]
});

/** `jpegs` are the photos' images, by hash. A finalized audit's report gives the same bytes every time. */
export async function renderPdf(
  report: ReportDocument,
  jpegs: ReadonlyMap<string, Uint8Array>
): Promise<Pdf> {
  const { title, subject, standing, finalizedAt, largeType } = report;
  const lettering = new Lettering();
  const images: Record<string, string> = {};
  const missing = new Set<string>();
  const press: Press = {
    lettering,
    fontSize: largeType ? 11 : 9,
    imageName(sha256) {
      const jpeg = jpegs.get(sha256);
      if (!jpeg || !jpegSize(jpeg)) return void missing.add(sha256);
      // pdfmake takes an unknown name for an address, so it never sees one that came from an audit.
      const name = `photo${Object.keys(images).length}`;
      images[name] = `data:image/jpeg;base64,${base64.encode(jpeg)}`;
      return name;
    }
  };
  const content = [titleBlock(report, lettering), ...flow(report.blocks, press)];
  const head = lettering.of(runningHead(report));
  const { warning } = lettering;
  const mark = () =>
    finalizedAt ? standing : { text: standing, bold: true, fontSize: 9, color: TONES.error.ink };
  const definition: TDocumentDefinitions = {
    pageSize: 'LETTER',
    pageMargins: [PAGE.side, PAGE.top, PAGE.side, PAGE.bottom],
    language: 'en-US',
    info: {
      title: `${title}: ${subject}`,
      creator: 'Sillbox',
      producer: 'Sillbox',
      ...(finalizedAt && { creationDate: new Date(finalizedAt) })
    },
    defaultStyle: { fontSize: press.fontSize, lineHeight: 1.08, color: COLORS.ink },
    header: (page) => marginLine(page > 1 ? head : '', mark(), 30),
    footer: (page, pages) => marginLine(NOT_APPROVED, `Page ${page} of ${pages}`, 18),
    content: warning ? [...content, { text: warning, fontSize: 8.5, color: TONES.caution.ink }] : content,
    images,
    pageBreakBefore: startsTooLow
  };
  return {
    bytes: new Uint8Array(await pdfmake.createPdf(definition).getBuffer()),
    warnings: [
      ...(warning ? [warning] : []),
      ...(missing.size > 0
        ? [`The PDF leaves out ${counted(missing.size, 'missing or damaged image')}.`]
        : [])
    ]
  };
}
