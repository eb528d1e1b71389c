import { readFileSync } from 'node:fs';
import { test, vi } from 'vitest';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { BackupWriter, openBackup } from '../../src/lib/formats/backup.js';
import { hashOf } from '../../src/lib/formats/images.js';
import { InputError, recordOf } from '../../src/lib/index.js';
import { jpegSize } from '../../src/lib/report/jpeg.js';
import { renderPdf } from '../../src/lib/report/pdf/render.js';
import { reportOf } from '../../src/lib/report/reports.js';
import { buffalo, sample } from '../support/houses.js';
import { follow } from './follow.js';
import { fileMutants, FUZZ_TIMEOUT_MS, zipMutants } from './mutants.js';
import { expectSound } from './verdict.js';

vi.setConfig({ testTimeout: FUZZ_TIMEOUT_MS });

const jpeg = readFileSync('tests/report/photo.jpg');
const sha256 = hashOf(jpeg);
const audit = { ...sample(), photos: [{ id: 'front', sha256 }] };

test('a photo, damaged', () => {
  const whole = reportOf('audit', recordOf(audit), undefined);
  const report = { ...whole, blocks: whole.blocks.filter((block) => JSON.stringify(block).includes(sha256)) };
  return expectSound(fileMutants('JPEG', jpeg, 'binary', 200), async (contents, turn) => {
    const size = jpegSize(contents);
    return [
      size,
      size && turn % 20 === 0 && (await renderPdf(report, new Map([[sha256, contents]]))).warnings
    ];
  });
});

test('a backup, damaged', async () => {
  const writer = new BackupWriter('2026-01-05T12:00:00.000Z');
  writer.add('audits', 'a', { id: 'a', binned: false, updatedAt: 1, importWarnings: [], document: audit });
  writer.add('libraries', 'b', { id: 'b', isDefault: true, document: starterLibrary() });
  writer.add('stations', 'c', { fileName: 'c.wx', climate: buffalo() });
  writer.addImage(sha256, jpeg);
  const zip = new Uint8Array(await writer.finish().arrayBuffer());
  const refusal = (error: unknown) => (error instanceof InputError ? error.message : Promise.reject(error));
  await expectSound(zipMutants('backup', zip, 25), async (contents, turn) => {
    const backup = await openBackup(new Blob([contents]));
    const others = [...backup.records('libraries'), ...backup.records('stations')];
    const records = [
      ...backup.records('audits').map(async ({ read }) => follow((await read()).document, turn)),
      ...others.map(({ read }) => read())
    ];
    return [
      backup.warnings,
      (await backup.image(sha256))?.length,
      await Promise.all(records.map((each) => each.catch(refusal)))
    ];
  });
});
