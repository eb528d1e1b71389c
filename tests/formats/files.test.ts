import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseAudit, readAudit, readClimate, runAudit } from '../../src/lib/index.js';
import { caseNames, inputPath } from '../../tools/conformance/cases.js';
import { buffalo, sample, SAMPLE_PATH } from '../support/houses.js';
import { DATA, hasData } from '../support/reference-data.js';
import { wxText } from '../support/wx.js';

const text = readFileSync(SAMPLE_PATH, 'utf8');
const edited = (change) => JSON.stringify(change(JSON.parse(text)));

describe('an audit file', () => {
  const named = text.replace('Buffalo house', 'Café’s house');
  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${named.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${named}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(named, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(named.replace('’', '\x92'), 'latin1')],
    [
      'comments, a trailing comma and a null',
      `// mine\n${named.replace('"occupants": 2,', '"occupants": 2, "showers": null,').replace(/}\s*$/, ',}')}`
    ]
  ])('reads the same with %s', (_how, contents) =>
    expect(readAudit(contents).audit).toEqual(JSON.parse(named))
  );

  test.each([
    [' \n', 'The file is empty.'],
    [text.slice(0, 900), /cut short: its JSON ends unfinished on line \d+/],
    [text.replace('"stories": 1,', '"stories": 1'), /not valid JSON: comma expected on line 11/],
    [Buffer.from('%PDF-1.7'), /is a PDF/],
    [Buffer.from([1, 0, 0, 7, 200, 0]), /not text/],
    ['name,area\nwall,200', /text that begins "name,area", not an audit/],
    ['[1, 2]', /JSON, but not an audit/],
    [wxText(buffalo()), /weather for Buffalo.*not an audit/],
    ['['.repeat(100_000), /nests more than 64 levels/],
    [edited((audit) => ({ ...audit, formatVersion: 99 })), /a newer Sillbox saved this audit/],
    [text.replace('888', '"big"'), 'building.floorAreaFt2 must be a number, but is "big".'],
    [
      text.replace('"grossAreaFt2"', '"area"'),
      'building.walls[0] has a field that Sillbox does not know: "area".'
    ],
    [
      text.replace('"north",', '"up",'),
      'building.walls[0].facing is "up", but must be one of: north, east, south, west.'
    ]
  ])('%#: is refused with its cause', (contents, message) =>
    expect(() => readAudit(contents)).toThrow(message)
  );
});

describe('a weather file', () => {
  const wx = wxText(buffalo());
  const figures = ({ months, design, latitudeDeg, altitudeFt }) => ({
    months,
    design,
    latitudeDeg,
    altitudeFt
  });

  test('reads the same with CRLF, blank lines, tabs and an end-of-file mark', () =>
    expect(
      figures(readClimate(`\r\n${wx.replaceAll('\n', ' \r\n\r\n').replaceAll('  ', '\t')}\x1a`))
    ).toEqual(figures(buffalo())));

  test.each([
    [wx.slice(0, wx.indexOf('MONTH 8') + 8), "cut short: it ends before August's means"],
    [wx.replace('17999', '179g9'), /Line 7 \(January's degree-hours at 75 °F\) has "179g9"/],
    [wx.replace('  42.9', ''), /Line 3 \(January's means\) has 10 numbers/],
    [wx.replace('42.9', '142.9'), 'latitudeDeg is 142.9, but must be at most 90.'],
    [text, 'The file is an audit, not weather.']
  ])('%#: is refused with its cause', (contents, message) =>
    expect(() => readClimate(contents)).toThrow(message)
  );
});

describe.skipIf(!hasData)('the reference files', () => {
  test("all 224 stations load and run, and only Omaha's October is corrupt", () => {
    const climates = readdirSync(`${DATA}/weather/wx`).map((file) =>
      readClimate(readFileSync(`${DATA}/weather/wx/${file}`), file)
    );
    expect(climates).toHaveLength(224);
    const results = climates.map((climate) => runAudit({ ...sample(), weather: { climate } }));
    for (const { before } of results)
      expect(before.heatingLoadMMBtu + before.coolingLoadMMBtu).toBeGreaterThan(10);
    expect(
      results.flatMap(({ warnings }) => warnings.filter((warning) => warning.includes('corrupt')))
    ).toEqual([expect.stringMatching(/^OMAHA, NE: October.* 55\.3 °F/)]);
  });

  const ranch = (change = () => {}) => {
    const file = JSON.parse(readFileSync(`${DATA}/neat/cases/ornl-ranch.input.json`, 'utf8'));
    change(file);
    return JSON.stringify(file);
  };

  test('NEAT input may give every code as its label', () => {
    const { definitions } = JSON.parse(readFileSync(`${DATA}/neat/schema/neat_input_schema.json`, 'utf8'));
    const files = readdirSync(`${DATA}/neat/cases`).filter((file) => file.endsWith('input.json'));
    for (const name of files) {
      const original = readFileSync(`${DATA}/neat/cases/${name}`, 'utf8');
      const file = JSON.parse(original);
      for (const [section, rows] of Object.entries(file)) {
        const properties = (definitions[section]?.items ?? definitions[section])?.properties ?? {};
        for (const row of [rows].flat()) {
          for (const [key, value] of Object.entries(row)) {
            const label = properties[key]?.enum?.[properties[key].enum.indexOf(value) + 1];
            if (
              typeof value === 'number' &&
              typeof label === 'string' &&
              properties[key].enum.includes(value)
            )
              row[key] = label;
          }
        }
      }
      expect(JSON.stringify(file)).toContain('"North"');
      expect(readAudit(JSON.stringify(file)), name).toEqual(readAudit(original));
    }
  });

  test.each([
    [(file) => (file.walls[1].area = 'wide'), 'walls[1].area must be a number, but is "wide".'],
    [(file) => delete file.walls[0].orient, 'walls[0].orient is missing.'],
    [(file) => (file.windows[0].leak = 9), /windows\[0\]\.leak is 9, but must be one of: 1 \(Very Tight\)/],
    [(file) => (file.doors[0].wall = 'WL9'), 'doors[0].wall is "WL9", but no wall has that code.'],
    [(file) => (file.audit.audit_type = 'MHEA'), /reads only NEAT audits/],
    [(file) => (file.heating = {}), 'heating must be a list, but is a set of fields.']
  ])('%#: a fault in NEAT input is named as the file spells it', (change, message) =>
    expect(() => readAudit(ranch(change))).toThrow(message)
  );

  test('what NEAT input loses in reading is reported', () => {
    const { warnings } = readAudit(
      ranch((file) => {
        delete file.fuel_escalation_rates;
        file.walls[0].measure_number = 10;
        file.water_heating.replace_energy_factor = 0.93;
      })
    );
    expect(warnings).toEqual([
      expect.stringMatching(/^walls\[0\]/),
      expect.stringMatching(/replace_energy_factor/),
      expect.stringMatching(/held level/)
    ]);
  });

  test('every NEAT input gives an audit that the format accepts as it is', () => {
    for (const name of caseNames()) {
      const { audit } = readAudit(readFileSync(inputPath(name)));
      expect(parseAudit(audit), name).toEqual(audit);
    }
  });

  test('NEAT input with an endless text is refused', () => {
    const input = JSON.parse(readFileSync(inputPath('ornl-ranch'), 'utf8'));
    input.weather_location.city = 'x'.repeat(201);
    expect(() => readAudit(JSON.stringify(input))).toThrow('weather.place must have at most 200 characters');
  });

  test("NEAT's results are not taken for its input", () =>
    expect(() => readAudit(readFileSync(`${DATA}/neat/cases/ornl-ranch.output.json`))).toThrow(
      /results, not its input/
    ));
});
