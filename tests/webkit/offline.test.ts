// The auditor's main path in WebKit, the engine of every browser on an iPad.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { parseAudit } from '../../src/lib/engine/audit/audit.js';
import { runAudit } from '../../src/lib/engine/run.js';
import { dollars, sirText } from '../../src/lib/report/format.js';
import { hasPdftotext, pagesOf } from '../report/pdf-text.js';
import { hasWebKit } from '../support/programs.js';
import { startServer } from '../support/server.js';
import { PATIENCE, WebKit } from './webkit.js';

/** An APP1 segment that says only "turn this 90° clockwise", as a camera held upright does. Source: Exif 2.3. */
const TURNED = 'ffe1 0022 457869660000 4d4d002a 00000008 0001 0112 0003 00000001 00060000 00000000';
const BACKSPACE = '\uE003';

const sample = () => JSON.parse(readFileSync('examples/buffalo-house.json', 'utf8'));

/** Runs in the page. Stands in for an iPad's home screen, whose share sheet keeps the file that it is given. */
function actAsHomeScreenApp() {
  async function share({ files: [file] }) {
    if (!navigator.userActivation.isActive) throw new DOMException('It takes a tap.', 'NotAllowedError');
    window.shared = { name: file.name, bytes: [...new Uint8Array(await file.arrayBuffer())] };
  }
  for (const [name, value] of Object.entries({
    standalone: true,
    maxTouchPoints: 5,
    canShare: () => true,
    share
  }))
    Object.defineProperty(navigator, name, { value });
}

describe.skipIf(!hasWebKit || !hasPdftotext)(
  'in WebKit, with the server stopped',
  { timeout: 180_000 },
  () => {
    let webkit: WebKit;
    let folder: string;
    let url: string;

    const textOf = (selector?: string) => expect.poll(() => webkit.textOf(selector), PATIENCE);

    function fileOf(name: string, contents: string | Buffer): string {
      writeFileSync(join(folder, name), contents);
      return join(folder, name);
    }

    /** Opens the results, and returns the engine's own package once they show it. */
    async function expectResultsOf(audit: unknown) {
      const chosen = runAudit(parseAudit(audit)).package;
      await webkit.press('Results');
      for (const { costUsd, savingsUsdPerYear, sir } of [...chosen.measures, chosen])
        await textOf('table').toContain(`${dollars(costUsd)} ${dollars(savingsUsdPerYear)} ${sirText(sir)}`);
      return chosen;
    }

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'sillbox-webkit-'));
      webkit = new WebKit(folder);
      await webkit.start();
      const server = await startServer();
      url = server.url;
      try {
        await webkit.open(url);
        const isControlled = () => webkit.evaluate(() => navigator.serviceWorker.controller !== null);
        await vi.waitUntil(isControlled, PATIENCE);
      } finally {
        await server.stop();
      }
    }, 180_000);

    afterAll(async () => {
      await webkit.stop();
      rmSync(folder, { recursive: true, maxRetries: 5 });
    }, PATIENCE.timeout);

    test('an edit and a photo outlive a reload, and reach the results and the PDF', async () => {
      await expect(fetch(url)).rejects.toThrow();
      await textOf().toContain('Ready to work offline');
      await webkit.press('Open the sample house');
      for (const name of ['Walls', 'North wall', 'Notes and photos']) await webkit.press(name);
      await webkit.type('Gross area', `${BACKSPACE.repeat(3)}612`);
      expect(await webkit.valueOf('Gross area')).toBe('612');
      const jpeg = readFileSync('tests/report/photo.jpg');
      const turned = [jpeg.subarray(0, 2), Buffer.from(TURNED.replaceAll(' ', ''), 'hex'), jpeg.subarray(2)];
      await webkit.type('Take a photo', fileOf('wall.jpg', Buffer.concat(turned)));
      await textOf('[aria-label=Photos]').toBe('Photo 1');
      await textOf('header').toContain('Saved on this device');

      await webkit.reload();
      await webkit.press('North wall');
      expect(await webkit.valueOf('Gross area')).toBe('612');
      await webkit.press('Notes and photos');
      const photoSize = () => {
        const image = document.querySelector('[aria-label=Photos] img');
        return [image?.naturalWidth, image?.naturalHeight];
      };
      // The file is 64 wide and 48 high.
      await expect.poll(() => webkit.evaluate(photoSize), PATIENCE).toEqual([48, 64]);

      const edited = sample();
      edited.building.walls[0].grossAreaFt2 = 612;
      const { costUsd } = await expectResultsOf(edited);

      await webkit.evaluate(actAsHomeScreenApp);
      for (const name of ['Reports', 'Audit report', 'Save as PDF', 'Save or share'])
        await webkit.press(name);
      const { name, bytes } = await vi.waitUntil(() => webkit.evaluate(() => window.shared), PATIENCE);
      await textOf().not.toContain('Your file is ready');
      expect(name).toMatch(/^Draft-Audit-report-.*\.pdf$/);
      const pdf = Buffer.from(bytes);
      expect(pdf.toString('latin1')).toMatch(/^%PDF-.*%%EOF\s*$/s);
      expect(pdf.includes('/DCTDecode'), 'It holds a JPEG.').toBe(true);
      const pages = pagesOf(pdf);
      expect(pages.at(-1).join(' ')).toContain(`${pages.length} of ${pages.length}`);
      for (const words of ['612', dollars(costUsd), 'Photo 1'])
        expect(pages.flat().join(' ')).toContain(words);
    });

    test("a file is imported, and the hourly model's workers give the engine's figures", async () => {
      const hourly = { ...sample(), model: 'hourly' };
      await webkit.open(url);
      await webkit.type('Import', fileOf('hourly.json', JSON.stringify(hourly)));
      await webkit.press('Open hourly.json');
      await expectResultsOf(hourly);
    });
  }
);
