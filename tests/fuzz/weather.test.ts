import { strToU8, zipSync } from 'fflate';
import { afterAll, describe, test, vi } from 'vitest';
import { writeXlsx } from '../../src/lib/formats/spreadsheet/write-xlsx.js';
import { readActualWeather } from '../../src/lib/formats/weather/actual-epw.js';
import { stationLabelIn } from '../../src/lib/formats/weather/read.js';
import { parseAudit, readClimate, runAudit, runBaseline } from '../../src/lib/index.js';
import { OpenMeteo } from '../../src/lib/server/weather/open-meteo.js';
import { PublicSources } from '../../src/lib/server/weather/public-sources.js';
import { ApiError } from '../../src/lib/sync/api/route.js';
import { epwText, inventedHours, tmy3Text } from '../support/hourly-weather.js';
import { buffalo, sample } from '../support/houses.js';
import { hasData } from '../support/reference-data.js';
import { startWeatherSite } from '../support/weather-site.js';
import { wxText } from '../support/wx.js';
import { fileMutants, FUZZ_TIMEOUT_MS, zipMutants } from './mutants.js';
import { referenceMutants } from './reference-seeds.js';
import { expectSound, orRefusal } from './verdict.js';

vi.setConfig({ testTimeout: FUZZ_TIMEOUT_MS });

const house = sample();

describe('a station', () => {
  function use(contents: Uint8Array, turn: number) {
    const climate = readClimate(contents, 'station');
    const audit = { ...house, weather: { climate } };
    const slow = turn % 4 === 3 ? (['cira', 'hourly'] as const) : [];
    return [
      { ...climate, year: undefined },
      stationLabelIn(contents),
      (['neat', 'neat-2003'] as const).map((model) => orRefusal(() => runAudit(audit, { model }))),
      slow.map((model) => orRefusal(() => runBaseline(audit, { model })))
    ];
  }

  const wx = wxText(buffalo());
  const cells = wx.split('\n').map((line) =>
    line
      .trim()
      .split(/ {2}/)
      .map((word) => Number(word) || word)
  );

  test.each([
    ['WX', () => fileMutants('WX', wx, 'text', 80)],
    ['WX in a workbook', () => zipMutants('WX', writeXlsx([{ name: 'Weather', rows: cells }]), 15)],
    ['WX in a zip', () => zipMutants('zip', zipSync({ 'a.wx': strToU8(wx) }), 20)],
    ['EPW', () => fileMutants('EPW', epwText(), 'csv', 6)],
    ['TMY3', () => fileMutants('TMY3', tmy3Text(), 'csv', 6)]
  ])('as %s, damaged', (_, mutants) => expectSound(mutants(), use));

  test.skipIf(!hasData).each<Parameters<typeof referenceMutants>>([
    ['weather/wx', /WX$/, 'text', 4, 4],
    ['weather/epw', /TMY3\.epw$/, 'csv', 1, 4]
  ])('in %s, damaged', (...seeds) => expectSound(referenceMutants(...seeds), use));
});

test('an actual year, damaged', () => {
  const text = epwText({ hours: inventedHours().slice(0, 96), location: 'Town,NY,USA,AMY,1,40,-75,-5,300' });
  return expectSound(fileMutants('actual', text, 'csv', 50), (contents) => {
    const audit = { ...house, actualWeather: readActualWeather(contents) };
    const held = orRefusal(() => parseAudit(audit));
    if (typeof held === 'string') throw new Error(`An audit cannot hold it: ${held}`);
    return held.actualWeather;
  });
});

describe('what a public source sends', async () => {
  const site = await startWeatherSite();
  afterAll(site.stop);
  const days = { latitude: 43, longitude: -79, start: '2024-01-01', end: '2024-01-06' };

  test.each([
    ['tmy3Index', '', () => new PublicSources(site.settings).tmy3Stations()],
    ['neatIndex', '', () => new PublicSources(site.settings).neatFileNames()],
    [
      'openMeteo',
      `?start_date=${days.start}&end_date=${days.end}`,
      () => new OpenMeteo(site.settings.openMeteo, 60_000).record(days, () => {})
    ]
  ])('%s, damaged', async (name, query, read) => {
    const address = site.settings[name];
    // Without the port, which differs from run to run.
    const sound = (await (await fetch(`${address}${query}`)).text()).replaceAll(site.origin, 'ORIGIN');
    const use = (contents: Uint8Array) => {
      const body = Buffer.from(contents).toString('latin1').replaceAll('ORIGIN', site.origin);
      site.answers.set(address.pathname, (_, response) => response.end(body, 'latin1'));
      return read();
    };
    await expectSound(fileMutants(name, sound, 'json', 25), use, ApiError);
  });
});
