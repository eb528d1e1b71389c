import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readLibrary } from '../../src/lib/formats/library/read.js';
import { readAudit, recordOf, reviewAudit, runAudit, writeAudit } from '../../src/lib/index.js';
import { dollars } from '../../src/lib/report/format.js';
import { REPORT_KINDS } from '../../src/lib/report/kinds.js';
import { reportOf } from '../../src/lib/report/reports.js';
import { scratchFolder } from '../support/databases.js';
import { kept, RELEASES } from './releases.js';

describe.each(RELEASES)('from release $version', ({ bytes, json }) => {
  test.each(['house.json', 'finalized.json', 'multifamily.json'])(
    '%s opens whole, and is saved whole',
    (name) => {
      const { audit, images, warnings } = readAudit(bytes(name));
      expect([warnings, reviewAudit(audit).complete]).toEqual([[], true]);
      expect(JSON.parse(writeAudit(audit, images))).toMatchObject(kept(json(name)));
    }
  );

  test("the house's decisions and calibration still take effect", () => {
    const [repriced, declined] = json('house.json').decisions;
    const result = runAudit(readAudit(bytes('house.json')).audit);
    expect(result.package.measures.flatMap(({ parts }) => parts)).toContainEqual(
      expect.objectContaining({ id: repriced.id, costUsd: repriced.costUsd, buyDownUsd: repriced.buyDownUsd })
    );
    expect(result.package.notRecommended).toContainEqual(
      expect.objectContaining({ id: declined.id, reason: 'declined' })
    );
    expect(result.before.heatingLoadMMBtu).not.toBe(result.asEntered.before.heatingLoadMMBtu);
  });

  test('the multifamily building runs on its own year of weather', () => {
    const { audit } = readAudit(bytes('multifamily.json'));
    expect(runAudit(audit)).toMatchObject({ dwellingUnits: 8, climate: audit.weather.climate.name });
  });

  test('the finalized audit keeps its frozen figures, whatever it would give today', () => {
    const { checksum, ...frozen } = json('finalized.json').final;
    const { audit } = readAudit(bytes('finalized.json'));
    const record = recordOf({ ...audit, library: { fuels: { naturalGas: { priceUsdPerUnit: 9 } } } });
    expect(record).toMatchObject(kept(frozen));
    for (const kind of REPORT_KINDS)
      expect(JSON.stringify(reportOf(kind, record, audit.signature))).not.toMatch(/NaN|undefined/);
    expect(JSON.stringify(reportOf('audit', record, audit.signature))).toContain(
      dollars(frozen.result.package.costUsd)
    );
  });

  test.each(['library.xlsx', 'library.csv'])('%s opens whole', async (name) => {
    const { library, notes } = await readLibrary(new Blob([bytes(name)]), {});
    expect(notes).toEqual([]);
    expect(library).toMatchObject(json('house.json').library);
  });
});

describe('from a newer release', () => {
  const { text, json } = RELEASES.at(-1);

  test('an audit file is refused for its version, and the command writes nothing', async () => {
    const newer = JSON.stringify({ ...json('house.json'), formatVersion: 99, novelty: true });
    const folder = scratchFolder();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'newer.json');
    writeFileSync(file, newer);
    await expect(
      promisify(execFile)(process.execPath, ['dist/cli.js', 'convert', file, file])
    ).rejects.toMatchObject({
      stderr: expect.stringContaining(`${file}: formatVersion is 99: a newer Sillbox saved this audit.`)
    });
    expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['newer.json'], newer]);
  });

  test('a library file is refused for its version, and not for a setting that it adds', async () => {
    const newer = text('library.csv').replace(/(?<=format version,)\d+.*/, '99\nFile,A new setting,1');
    await expect(readLibrary(new Blob([newer]), {})).rejects.toThrow(
      'A newer Sillbox saved this library (version 99)'
    );
  });
});
