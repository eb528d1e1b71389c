import { azimuthDeg, windowGrossAreaFt2 } from '../../audit/house-facts.js';
import type { House, Shading } from '../../audit/house.js';
import type { Library } from '../../library/library-spec.js';
import { weakMemo } from '../../memo.js';
import { annualDegreeDays65, type Climate } from '../../weather/climate.js';
import { example, priced } from '../costs.js';
import type { ExampleCost, Measure } from '../measure.js';
import { eachPart } from './each-part.js';
import { shadeClaim } from './windows.js';

const MOST_SHADE_PERCENT = 50;

// Inferred from ORNL's results, which have shading in these climates and no others.
const needsMoreCoolingThanHeating = weakMemo(
  (climate: Climate) => annualDegreeDays65(climate, 'cooling') > annualDegreeDays65(climate, 'heating')
);

const shading = (
  kind: string,
  label: string,
  unit: 'ft' | 'ft²',
  exampleCost: ExampleCost,
  make: (products: Library['products']) => Shading
) =>
  eachPart({
    kind,
    label,
    unit,
    timing: 'ranked',
    merges: true,
    exampleCosts: [exampleCost],
    list: 'windows',
    whenAbsent: 'There are no windows.',
    treat(window, { house, library, climate, withCost }) {
      if (!needsMoreCoolingThanHeating(climate))
        return 'This climate has more heating than cooling degree-days.';
      const wall = house.walls.find(({ id }) => id === window.wallId);
      if (!wall || wall.exposure === 'buffered') return 'It gets no sun.';
      if (Math.abs(180 - azimuthDeg(wall)) > 135) return 'It faces north.';
      if (window.shadePercent >= MOST_SHADE_PERCENT) return 'It is half shaded or more already.';
      const quantity = unit === 'ft' ? (window.count * window.widthIn) / 12 : windowGrossAreaFt2(window);
      return withCost((cost) => ({
        change: { shading: make(library.products) },
        materials: [priced(label, cost, { quantity, unit, pieces: window.count })],
        claims: [shadeClaim(window)]
      }));
    }
  });

export const windowShading: readonly Measure<House>[] = [
  shading('awnings', 'Awnings', 'ft', example(10, 45, 0, { fixedUsd: 60 }), () => ({ kind: 'awning' })),
  shading('fabricScreens', 'Fabric sun screens', 'ft²', example(10, 4, 2), () => ({ kind: 'fabricScreen' })),
  shading('louveredScreens', 'Louvered sun screens', 'ft²', example(15, 10, 2), () => ({
    kind: 'louveredScreen'
  })),
  shading('windowFilm', 'Window film', 'ft²', example(15, 3, 5), ({ filmShgc, filmEmittance }) => ({
    kind: 'film',
    shgc: filmShgc,
    emittance: filmEmittance
  }))
];
