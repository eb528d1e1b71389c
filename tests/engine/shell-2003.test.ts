// Each expected value is worked by hand from the NEAT manual, sections 2.2, 2.5 and 4.4, misprints corrected.
import { describe, expect, test } from 'vitest';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { explainBaseline, runAudit, runBaseline } from '../../src/lib/index.js';
import {
  alone,
  component,
  constant,
  furnace,
  hotDryClimate,
  manualHouse,
  months,
  sample,
  uaOf
} from '../support/houses.js';

const uaAfter = (audit, id, part) => component(alone(audit, id).after, part).uaBtuPerHrF;
const attic = (fields) => manualHouse({ attics: [{ id: 'a', areaFt2: 1000, ...fields }] });
const foundation = (fields) =>
  manualHouse({
    foundations: [
      { id: 'f', areaFt2: 1000, perimeterFt: 130, wallHeightFt: 8, wallExposedPercent: 25, ...fields }
    ]
  });

describe('attics', () => {
  // Roof 0.4525 × 1.054 × 1000 = 476.9 and vents 324 make 800.9, in series with the ceiling.
  test.each([
    // Ceiling: 1000 (0.15/8.5 + 0.85/12.61) = 85.05
    ['atticR11', 76.89],
    // 8 in of cellulose, 2.5 of them over the joists: 1000 (0.15/17.875 + 0.85/31.61) = 35.28
    ['atticR30', 33.79],
    // 10.13 in, 4.63 over: 1000 (0.15/25.875 + 0.85/39.61) = 27.26
    ['atticR38', 26.36]
  ])('%s', (kind, ua) => expect(uaAfter(attic({}), `${kind}:unfinished-open-1`, 'a')).toBeCloseTo(ua, 1));

  test('filling a cavity adds exactly the free depth, and levels that do not fit are not offered', () => {
    const house = attic({ insulation: 'batts', insulationDepthIn: 2, maxDepthIn: 5.5 });
    // 6.66 + 3.5 × 3.75 = 19.785; ceiling 1000 (0.15/8.5 + 0.85/21.395) = 57.38
    expect(uaAfter(house, 'atticFill:unfinished-limited-1', 'a')).toBeCloseTo(53.54, 1);
    expect(runAudit(house).package.notRecommended.find(({ kind }) => kind === 'atticR19').explanation).toBe(
      'There is no room for it.'
    );
  });

  test('a kneewall is an attic that takes R-11 batts', () => {
    const library = starterLibrary();
    library.insulation.find(({ use }) => use === 'kneewallInsulation').r = 11;
    expect(uaAfter({ ...attic({ type: 'kneewall' }), library }, 'kneewallInsulation:1', 'a')).toBeCloseTo(
      76.89,
      1
    );
  });

  // Ceiling 545.6; roof 452.5 with no pitch, and vents 324
  test('a cathedral ceiling has a roof of its own area', () =>
    expect(uaOf(attic({ type: 'cathedral' }), 'a')).toBeCloseTo(320.4, 0));
});

describe('walls', () => {
  const wall = (fields) =>
    manualHouse({
      walls: [{ id: 'w', facing: 'north', grossAreaFt2: 100, ...fields }],
      windows: [],
      doors: []
    });
  test.each([
    ['masonry, which takes no siding', { construction: 'masonry' }, 100 * (0.15 / 3.92 + 0.85 / 3.99)],
    ['stuccoed block', { construction: 'block', siding: 'stucco' }, 100 * (0.15 / 4.52 + 0.85 / 4.59)],
    ['frame, to a garage', { exposure: 'buffered' }, 66 * (0.15 / 8.28 + 0.85 / 4.94)],
    ['a rated assembly', { assemblyR: 12.5 }, 8]
  ])('%s', (_name, fields, ua) => expect(uaOf(wall(fields), 'w')).toBeCloseTo(ua, 2));

  test('insulation adds 11.9 to the cavity, and a buffered wall gains two thirds of that', () => {
    expect(uaAfter(wall({ exposure: 'buffered' }), 'wallInsulation:1', 'w')).toBeCloseTo(
      66 * (0.15 / 8.28 + 0.85 / 16.84),
      2
    );
  });

  test('a wall that faces south-east gets half the sun of each of those faces', () => {
    const sun = (fields) => months(explainBaseline(wall(fields)), 'Free heat from sun')[0];
    expect(sun({ azimuthDeg: 135 })).toBeCloseTo((sun({ facing: 'east' }) + sun({ facing: 'south' })) / 2, 6);
  });
});

describe('foundations', () => {
  // Sill 130 × 0.667/3.4 = 25.50; above grade 260/1.97 = 131.98; ground 38.
  // Below grade: soil R = 6π/1.72 = 10.959, U = ln(1 + 10.959/1.97)/10.959 = 0.17168, × 780 = 133.91. In all 329.39.
  // Floor: 1000 (0.1/12.71 + 0.9/3.65) = 254.44.
  test.each([
    ['conditioned', 329.39],
    ['unconditioned', 143.55],
    ['openExposedFloor', 254.44],
    // x = 0.9467, shape 0.9600, ln ζ = −4.1597, t/p = 0.005128: soil R = 145.12 × 0.06242 = 9.058
    ['slab', 1000 / (9.058 + 1 / 0.424)],
    ['insulatedSlab', 1000 / (9.058 + 1 / 0.23)]
  ])('%s', (type, ua) => expect(uaOf(foundation({ type }), 'f')).toBeCloseTo(ua, 1));

  // 25.50 + 390/1.97 + 78
  test('a crawlspace has its own ground U-value', () =>
    expect(
      uaOf(foundation({ type: 'conditioned', wallHeightFt: 3, wallExposedPercent: 100 }), 'f')
    ).toBeCloseTo(301.47, 1));

  test.each([
    // Sill 130 × 0.667/22.4 = 3.87
    ['sillInsulation', 'conditioned', 307.76],
    // 18.61 above; ln(1 + 10.959/13.97)/10.959 × 780 = 41.22 below
    ['foundationWallInsulation', 'conditioned', 123.33],
    // Floor 1000 (0.1/12.71 + 0.9/14.65) = 69.30, in series with 329.39
    ['floorR11', 'unconditioned', 57.26],
    ['floorR19', 'unconditioned', 41.59]
  ])('%s', (kind, type, ua) => expect(uaAfter(foundation({ type }), `${kind}:1`, 'f')).toBeCloseTo(ua, 1));
});

describe('windows', () => {
  // One 40 × 55 in window has 12 ft² of glass and 15.83 ft of crack. January's wind is the built-in climate's.
  const window = (fields = {}, rest = {}) =>
    manualHouse(
      {
        windows: [
          {
            id: 'g',
            wallId: 'wall-south',
            widthIn: 40,
            heightIn: 55,
            leakiness: 'tight',
            shadePercent: 30,
            ...fields
          }
        ],
        airLeakage: { beforeCfm: 3000 }
      },
      rest
    );
  const glass = (working) => component(working.after, 'g');
  const januaryCfmSaved = ({ before, after }) =>
    months(before, 'Building load coefficient')[0] -
    months(after, 'Building load coefficient')[0] -
    component(before, 'g').uaBtuPerHrF +
    component(after, 'g').uaBtuPerHrF;
  const perCoefficient = 1.08 * 0.1 * hotDryClimate().months[0].windMph ** 1.6 * (95 / 6);

  test.each([
    ['stormWindows', 12 / 1.78, 12 * 0.791, 0.012 - (0.012 ** -1.25 + 0.03 ** -1.25) ** -0.8],
    ['windowReplacement', 12 * 0.69, 12 * 0.789, 0.001],
    ['lowEWindows', 12 * 0.4545, 12 * 0.68, 0.001]
  ])('%s', (kind, ua, aperture, coefficientSaved) => {
    const working = alone(window(), `${kind}:g`);
    expect(glass(working).uaBtuPerHrF).toBeCloseTo(ua, 3);
    expect(glass(working).solarApertureFt2).toBeCloseTo(aperture, 3);
    expect(januaryCfmSaved(working)).toBeCloseTo(coefficientSaved * perCoefficient, 4);
  });

  test("sealing takes a loose window from 0.1125 to the manual's 0.044", () => {
    expect(
      0.1125 - januaryCfmSaved(alone(window({ leakiness: 'loose' }), 'windowSealing:g')) / perCoefficient
    ).toBeCloseTo(0.044, 3);
  });

  test('window leakage is held to a tenth of a very leaky house', () => {
    const { before, after } = alone(
      manualHouse({ ...window({ leakiness: 'veryLoose', count: 20, widthIn: 20 }).building }),
      'windowReplacement:g'
    );
    const [was, is] = [before, after].map((state) => months(state, 'Infiltration')[0]);
    expect(((was - is) * 0.83) / was).toBeCloseTo(0.1 * (1 - 0.011 / 0.24), 4);
  });

  const hot = { weather: { climate: hotDryClimate() } };
  test.each([
    ['fabricScreens', 0.34],
    ['louveredScreens', 0.11],
    ['windowFilm', 0.26]
  ])('%s leave %f of the summer sun', (kind, share) =>
    expect(glass(alone(window({}, hot), `${kind}:g`)).solarApertureFt2).toBeCloseTo(12 * 0.884 * share, 4)
  );

  test('an awning takes 30% shade to 44% in winter and 90% in summer', () => {
    const { before, after } = alone(window({}, hot), 'awnings:g');
    const lost = (month) =>
      months(before, 'Free heat from sun')[month] - months(after, 'Free heat from sun')[month];
    // Appendix A prints the direct sun on a south face: 36.5 in January and 12.1 in July.
    expect(lost(0) / (12 * 0.884 * 0.14)).toBeCloseTo(36.5, 0);
    expect(lost(6) / (12 * 0.884 * 0.6)).toBeCloseTo(12.1, 0);
  });
});

describe('air and ducts', () => {
  test("air sealing lowers January's load coefficient by 0.83 × 1.08 × the flow that it saves", () => {
    const audit = manualHouse({ airLeakage: { beforeCfm: 3524, afterCfm: 1762, sealingCostUsd: 300 } });
    const { before, after } = alone(audit, 'airSealing');
    expect(
      months(before, 'Building load coefficient')[0] - months(after, 'Building load coefficient')[0]
    ).toBeCloseTo(0.83 * 1.08 * 115, 0);
  });

  test('a reading at 12.5 Pa is doubled', () => {
    const at = (airLeakage) => runBaseline(manualHouse({ airLeakage })).before.heatingLoadMMBtu;
    expect(at({ beforeCfm: 881, beforePressurePa: 12.5 })).toBeCloseTo(at(sample().building.airLeakage), 8);
  });

  const pressures = {
    supplyBeforePa: 50,
    returnBeforePa: 50,
    supplyAfterPa: 50,
    returnAfterPa: 50,
    sealingCostUsd: 400
  };
  const efficiencies = (ducts) => {
    const { before, after } = alone(
      manualHouse({
        ...furnace({ location: 'heated', outputKBtuPerHr: 54 }),
        ducts: { ...pressures, ...ducts }
      }),
      'ductSealing'
    );
    return [before, after].map((state) => constant(state, 'Duct efficiency'));
  };

  // Fan 850 cfm, rise 58.82 °F; 119.9 ft² of supply duct in the attic gives B = 0.9187; Buffalo's nine months under
  // 65 °F average 41.0, so Δt = 25.0. Natural infiltration is 41.44 cfm.
  // 300 cfm: a = 0.6471, DE = 0.5721, with regain 0.6149, load factor 0.7378, cycling 0.9875.
  // 100 cfm: a = 0.8824, DE = 0.7802, with regain 0.8022, load factor 0.9457.
  test.each([
    [
      'ductBlower',
      { outsideBeforeCfm: 300, outsideBeforePressurePa: 50, outsideAfterCfm: 100, outsideAfterPressurePa: 50 }
    ],
    ['wholeHouse', { houseAfterCfm: 1562 }],
    // A house-to-duct reading of 33.22 Pa doubles the difference.
    [
      'subtraction',
      {
        tapedBeforeCfm: 1612,
        houseToDuctBeforePa: 33.224,
        houseAfterCfm: 1700,
        tapedAfterCfm: 1600,
        houseToDuctAfterPa: 50
      }
    ]
  ])('%s: leaks of 300 and 100 cfm', (test, readings) => {
    const [before, after] = efficiencies({ test, ...readings });
    expect(before).toBeCloseTo(0.6149 * 0.7378 * 0.9875, 3);
    expect(after).toBeCloseTo(0.8022 * 0.9457 * 0.9875, 3);
  });

  test('duct insulation adds R-4 to R-1.5, for as long as the furnace runs', () => {
    const ducts = {
      location: 'subspace',
      bareRuns: [{ id: 'r', shape: 'rectangular', lengthFt: 30, widthIn: 12, heightIn: 8 }]
    };
    const house = manualHouse({
      ...furnace({ outputKBtuPerHr: 80 }),
      ducts,
      foundations: [{ id: 'f', type: 'openExposedFloor', areaFt2: 888 }]
    });
    const { before, after } = alone(house, 'ductInsulation');
    // 100 ft² of duct, at 120 °F in January's 25.6 °F air
    const hours = (months(before, 'Heating load')[0] * 1e6) / 80_000;
    const savedMMBtu = (100 * (1 / 1.5 - 1 / 5.5) * (120 - 25.6) * hours) / 0.76 / 1e6;
    expect(before.energy[0].monthlyMMBtu[0] - after.energy[0].monthlyMMBtu[0]).toBeCloseTo(savedMMBtu, 2);
  });
});
