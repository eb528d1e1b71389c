// These run the built command, so `npm run build` comes first; `npm test` sees to that.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { finalRecord, runBaseline } from '../../src/lib/index.js';
import { withBills } from '../support/billed.js';
import { buffalo, sample, SAMPLE_PATH } from '../support/houses.js';
import { wxText } from '../support/wx.js';

const folder = mkdtempSync(join(tmpdir(), 'sillbox-'));
afterAll(() => rmSync(folder, { recursive: true }));

const sillbox = (...args) => spawnSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });
const results = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

function file(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

mkdirSync(join(folder, 'weather/ny'), { recursive: true });
const station = file('weather/ny/testtown.wx', wxText({ ...buffalo(), name: 'TEST TOWN, NY' }));
const needsWeather = file(
  'needs-weather.json',
  JSON.stringify({ ...sample(), weather: { station: 'TESTTOWN.WX' } })
);

test("run gives the manual's 101.81 MMBtu within 0.5%, in the published fields", () => {
  const [result] = results(sillbox('run', SAMPLE_PATH, '--model', 'neat-2003', '--json'));
  expect(Math.abs(result.before.heatingLoadMMBtu / 101.81 - 1)).toBeLessThan(0.005);
  const number = expect.any(Number);
  const energy = [
    { fuel: 'naturalGas', endUse: 'heating', annualMMBtu: number, monthlyMMBtu: Array(12).fill(number) }
  ];
  expect(result).toMatchObject({
    file: SAMPLE_PATH,
    model: 'neat-2003',
    warnings: expect.any(Array),
    before: { coolingLoadMMBtu: number, energy },
    after: { heatingLoadMMBtu: number, energy },
    package: { costUsd: number, savingsUsdPerYear: number, sir: number }
  });
  expect(result.package.measures[0]).toMatchObject({
    kind: 'atticR38',
    label: 'Attic insulation, R-38',
    components: ['Attic'],
    group: 'energy',
    costUsd: number,
    savingsUsdPerYear: number,
    savingsMMBtuPerYear: number,
    sir: number
  });
});

test('--budget adds the best package within it, and refuses what is no amount', () => {
  const [{ budget }] = results(
    sillbox('run', SAMPLE_PATH, '--model', 'cira', '--budget', '$2,400', '--json')
  );
  expect(budget).toMatchObject({ limitUsd: 2400, isMet: true });
  expect(budget.best.costUsd).toBeLessThanOrEqual(2400);
  expect(sillbox('run', SAMPLE_PATH, '--budget', '2400').stdout).toMatch(
    /Best within \$2,400[^]*Proved the best/
  );
  expect(sillbox('run', SAMPLE_PATH, '--budget', 'lots').stderr).toMatch(/--budget.*number of dollars/);
});

test('run prints a table that names the example prices, and --no-measures gives before alone', () => {
  expect(sillbox('run', SAMPLE_PATH).stdout).toMatch(
    /Attic insulation.*\$[\d,]+[^]*are examples[^]*not approved/
  );
  expect(Object.keys(results(sillbox('run', SAMPLE_PATH, '--no-measures', '--json'))[0])).not.toContain(
    'package'
  );
});

test('a bad file is named with its cause, the others still run, and the status is 1', () => {
  const bad = [
    file('empty.json', ''),
    file('cut.json', readFileSync(SAMPLE_PATH).subarray(0, 500)),
    station,
    join(folder, 'absent.json'),
    folder,
    needsWeather
  ];
  const run = sillbox('run', ...bad, SAMPLE_PATH, '--json');
  expect(run.status).toBe(1);
  const causes = [
    /is empty/,
    /cut short/,
    /is weather for TEST TOWN/,
    /no such file/,
    /is a folder/,
    /TESTTOWN\.WX.*--weather/
  ];
  expect(results(run)).toMatchObject([
    ...bad.map((path, index) => ({ file: path, error: expect.stringMatching(causes[index]) })),
    { model: 'neat' }
  ]);
  expect(sillbox('run', bad[0])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `${bad[0]}: The file is empty.\n`
  });
});

test('--weather takes a file, or searches a folder and its subfolders whatever the case', () => {
  for (const source of [station, join(folder, 'weather')])
    expect(results(sillbox('run', needsWeather, '--weather', source, '--json'))[0].climate).toBe(
      'TEST TOWN, NY'
    );
  expect(results(sillbox('run', SAMPLE_PATH, '--weather', station, '--json'))[0].warnings.join()).toMatch(
    /TEST TOWN, NY is used/
  );
  expect(sillbox('run', needsWeather, '--weather', 'examples').stderr).toMatch(
    /TESTTOWN\.WX is not in examples/
  );
  expect(
    sillbox('run', needsWeather, '--weather', file('cut.wx', readFileSync(station).subarray(0, 2000))).stderr
  ).toMatch(/cut\.wx: The weather file is cut short/);
});

test('convert writes an audit that runs with no weather beside it, and a failure leaves the output alone', () => {
  const out = join(folder, 'whole.json');
  expect(sillbox('convert', needsWeather, out, '--weather', station).status).toBe(0);
  const written = readFileSync(out, 'utf8');
  expect(results(sillbox('run', out, '--json'))[0].package).toEqual(
    results(sillbox('run', needsWeather, '--weather', station, '--json'))[0].package
  );
  expect(sillbox('convert', file('empty.json', ''), out).status).toBe(1);
  expect(readFileSync(out, 'utf8')).toBe(written);
  expect(sillbox('convert', SAMPLE_PATH, join(folder, 'out.txt')).stderr).toMatch(/must end in \.json/);
});

test('report saves each kind as a PDF, and the measures as CSV', () => {
  const made = (name, ...more) => {
    expect(sillbox('report', SAMPLE_PATH, '--out', join(folder, name), ...more)).toMatchObject({
      status: 0,
      stderr: ''
    });
    return readFileSync(join(folder, name), 'utf8');
  };
  expect(made('audit.PDF')).toMatch(/^%PDF-.*Energy audit report/s);
  expect(made('crew.pdf', '--kind', 'work-order')).toMatch(/^%PDF-.*Crew work order/s);
  expect(made('measures.csv')).toMatch(/^\uFEFFLine,.*\r\n1,Energy measures,"Attic insulation, R-30",Attic,/);
});

test('report gives the same bytes for a finalized audit in any time zone, with no weather at hand', () => {
  const final = finalRecord(sample(), '2026-01-02T23:30:00.000Z');
  const frozen = file('frozen.json', JSON.stringify({ ...sample(), weather: { station: 'GONE.WX' }, final }));
  const [first, second] = ['America/Anchorage', 'Asia/Tokyo'].map((TZ) => {
    const out = join(folder, `${TZ.length}.pdf`);
    spawnSync(process.execPath, ['dist/cli.js', 'report', frozen, '--out', out], { env: { TZ } });
    return readFileSync(out);
  });
  expect(first.equals(second)).toBe(true);
});

test.each([
  [[SAMPLE_PATH, '--out', join(folder, 'a.txt')], /a\.txt: The name must end in \.pdf/],
  [[SAMPLE_PATH, '--out', join(folder, 'none/a.csv')], /a\.csv: There is no such file or folder/],
  [[needsWeather, '--out', join(folder, 'a.pdf')], /needs-weather\.json: The audit has no weather/],
  [[SAMPLE_PATH, '--out', join(folder, 'a.pdf'), '--kind', 'crew'], /client, audit, work-order/]
])('report names what is wrong: %#', (args, message) => {
  expect(sillbox('report', ...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test('convert writes HPXML, which runs on the station that it names', () => {
  const out = join(folder, 'house.xml');
  expect(sillbox('convert', needsWeather, out, '--weather', folder).status).toBe(0);
  const [audit, hpxml] = results(sillbox('run', needsWeather, out, '--weather', folder, '--json'));
  expect(hpxml.before.heatingLoadMMBtu / audit.before.heatingLoadMMBtu).toBeCloseTo(1, 2);
});

test('run --calibrate gives the calibrated building first, and runs a file with no bills as it is', () => {
  const { before } = runBaseline(sample());
  const billed = file(
    'billed.json',
    JSON.stringify(withBills(sample(), before.energy, { noise: () => 0.8 }))
  );
  const run = sillbox('run', billed, SAMPLE_PATH, '--calibrate', '--json');
  const [fitted, plain] = results(run);
  expect(run.status).toBe(0);
  expect(fitted.before.energy[0].annualMMBtu / before.energy[0].annualMMBtu).toBeCloseTo(0.8, 1);
  expect(fitted.asEntered.package).toEqual(plain.package);
  expect(fitted.package.savingsUsdPerYear).toBeLessThan(plain.package.savingsUsdPerYear);
  expect(plain.warnings[0]).toMatch(/^--calibrate changed nothing/);
});
