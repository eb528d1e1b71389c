import { createRequire } from 'node:module';
import { describe, expect, test, vi } from 'vitest';
import { finalRecord, recordOf } from '../../src/lib/index.js';
import { REPORT_KINDS } from '../../src/lib/report/kinds.js';
import { Lettering } from '../../src/lib/report/pdf/lettering.js';
import { renderPdf } from '../../src/lib/report/pdf/render.js';
import { reportOf } from '../../src/lib/report/reports.js';
import { billedSample } from '../browser/billed-sample.js';
import { sample } from '../support/houses.js';
import { AWKWARD_NAMES, JPEG, largeJob } from './large-job.js';
import { hasPdftotext, NO_PDFTOTEXT, pagesOf, textOf } from './pdf-text.js';

const { audit: large, images } = largeJob();
const pdfOf = (kind, audit, jpegs = images) =>
  renderPdf(reportOf(kind, recordOf(audit), audit.signature), jpegs);
const read = async (...what) => textOf((await pdfOf(...what)).bytes);
const finalized = (audit) => ({ ...audit, final: finalRecord(audit, '2026-01-02T23:30:00.000Z') });
const titlesIn = (blocks) =>
  blocks.flatMap((block) => (block.kind === 'section' ? [block.title, ...titlesIn(block.blocks)] : []));

if (!hasPdftotext) console.warn(NO_PDFTOTEXT);

describe.skipIf(!hasPdftotext)('what the PDFs say', () => {
  test.each(REPORT_KINDS)(
    'every page of a large %s report is numbered and marked, and ends on no heading',
    async (kind) => {
      expect(recordOf(large).result.package.measures.length).toBeGreaterThanOrEqual(25);
      const pages = pagesOf((await pdfOf(kind, large)).bytes);
      const titles = titlesIn(reportOf(kind, recordOf(large), undefined).blocks);
      expect(pages.length).toBeGreaterThan(1);
      pages.forEach((lines, index) => {
        expect(lines[0]).toContain('DRAFT');
        expect(lines.at(-1)).toBe(
          `Sillbox is not approved or endorsed by the US Department of Energy. Page ${index + 1} of ${pages.length}`
        );
        expect(titles).not.toContain(lines.at(-2).replace(' Example prices or costs', ''));
        for (const name of AWKWARD_NAMES) expect(lines.join(' ')).toContain(name);
      });
      expect(pages.flat().join(' ')).toMatch(/example prices or costs/i);
    }
  );

  test('the audit report has what a monitor checks', async () => {
    const pages = pagesOf((await pdfOf('audit', large)).bytes);
    const text = pages.flat().join(' ');
    for (const words of [
      'Incidental repairs: $735',
      'Cost overridden; calculated $700.',
      'The client wants to keep it.',
      'Spillage lasted 200 s, over the limit of 120.',
      'The limits are unconfirmed',
      'Gross area 290 ft² 188 ft² 290 ft² 188 ft²',
      'Real discount rate 3%*',
      'Natural gas $1.416/therm',
      'Output required',
      'Drill from inside',
      'Photo 20. View 20',
      'Model NEAT (2021)',
      'Engine Sillbox'
    ])
      expect(text).toContain(words);
    expect(pages[1].slice(1, 3).join(' ')).toMatch(/Measure Cost First-year/);
  });

  test('the work order has sizes, notes and the target, and no money', async () => {
    const text = await read('work-order', large);
    for (const words of [
      '1,500 cfm at 50 Pa',
      'Width: 32 in',
      'Note: Drill from inside',
      'Materials list',
      'Photo 20.'
    ])
      expect(text).toContain(words);
    expect(text).toMatch(/Declined: do not install\W+Refrigerator replacement/);
    expect(text).not.toMatch(/\$|cost adjustment/);
  });

  test('the client summary has no jargon, and promises no fix that was declined', async () => {
    const declined = { id: 'safetyWork:ventilation', declined: true, reason: 'Noise' };
    const text = await read('client', { ...large, decisions: [declined] });
    expect(text).toContain('This is an estimate, not a promise.');
    expect(text).toMatch(/Fresh air.{0,80}The fix was declined/);
    expect(text).not.toMatch(/SIR|Btu|cfm|ppm|R-\d|spillage|\bCO\b/);
  });

  test.each([
    ['client', 'The work has to wait Sewage:'],
    ['audit', 'This job is deferred Sewage:'],
    ['work-order', 'Do not start work. Sewage:']
  ])('a deferral heads the %s report', async (kind, words) => {
    const safety = { hazards: [{ id: 'a', type: 'sewage', action: 'defer' }] };
    expect((await read(kind, { ...sample(), safety })).slice(0, 200)).toContain(words);
  });

  test.each(REPORT_KINDS)(
    'the %s report uses the package adjusted to the bills, and says so',
    async (kind) => {
      const [installed] = (await read(kind, billedSample())).split('Not recommended');
      expect(installed).toMatch(/adjusted to (the|match your past energy) bills/);
      expect(installed).not.toMatch(/Wall insulation|outside walls/);
    }
  );

  test('a signature shows on a finalized audit only', async () => {
    const signature = { name: 'Pat Signer', date: '2026-01-02' };
    expect(await read('client', { ...finalized(sample()), signature })).toContain(
      'Pat Signer January 2, 2026'
    );
    const draft = await read('client', { ...sample(), signature });
    expect(draft).not.toContain('Pat Signer');
    expect(draft).toContain('An earlier signature is not shown');
  });

  test.each(REPORT_KINDS)(
    'long words, a note of several pages and other scripts lose nothing in the %s report',
    async (kind) => {
      const word = 'Ж'.repeat(200);
      const notes = `${'Щ '.repeat(9000)}FINIS`;
      const { bytes, warnings } = await pdfOf(kind, {
        ...large,
        job: { clientName: '李 Li', street: word, agencyName: word },
        building: { ...large.building, attics: [{ ...large.building.attics[0], name: word, notes }] }
      });
      const text = textOf(bytes);
      expect(text).toContain('[U+674E] Li');
      expect(warnings).toEqual([expect.stringContaining('[U+674E]')]);
      expect(text.match(/Ж/g).length % 200).toBe(0);
      expect(text.match(/Щ/g)?.length).toBe(kind === 'client' ? undefined : 9000);
    }
  );

  test('a missing or damaged image leaves a gap that says so, and nothing is fetched or read', async () => {
    const fetching = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('Not to be called.'));
    const hashes = ['https://example.invalid/a.jpg', 'tests/report/photo.jpg', 'cut', 'text', 'whole'];
    const jpegs = new Map([
      ['cut', JPEG.slice(0, -40)],
      ['text', new TextEncoder().encode('hello')],
      ['whole', JPEG]
    ]);
    const photos = hashes.map((sha256) => ({ id: sha256, sha256 }));
    const { bytes, warnings } = await pdfOf('audit', { ...sample(), photos }, jpegs);
    expect(textOf(bytes).match(/missing or damaged/g)).toHaveLength(4);
    expect(warnings).toEqual(['The PDF leaves out 4 missing or damaged images.']);
    expect(fetching).not.toHaveBeenCalled();
    fetching.mockRestore();
  });
});

test.each(REPORT_KINDS)(
  'a finalized %s report is the same bytes years later, whatever the live inputs',
  async (kind) => {
    const audit = { ...finalized(large), signature: { name: 'Pat', strokes: 'M0 0L600 200' } };
    const { bytes } = await pdfOf(kind, audit);
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2040-06-01') });
    vi.stubEnv('TZ', 'Pacific/Auckland');
    const later = await pdfOf(kind, {
      ...audit,
      job: {},
      building: {},
      photos: [],
      library: {},
      weather: {}
    });
    vi.useRealTimers();
    vi.unstubAllEnvs();
    expect(Buffer.compare(bytes, later.bytes)).toBe(0);
  }
);

test.each(['Regular', 'Medium', 'Italic', 'MediumItalic'])(
  'every character let through is in Roboto %s',
  (face) => {
    const fromPdfmake = createRequire(createRequire(import.meta.url).resolve('pdfmake'));
    const font = fromPdfmake('fontkit').openSync(fromPdfmake.resolve(`../fonts/Roboto/Roboto-${face}.ttf`));
    const everything = Array.from({ length: 0x3000 }, (_, code) => String.fromCodePoint(code)).join(' ');
    const letThrough = new Set(new Lettering().of(everything).replaceAll('\n', ''));
    expect(letThrough.size).toBeGreaterThan(800);
    expect([...letThrough].filter((letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0)))).toEqual([]);
  }
);
