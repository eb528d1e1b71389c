// `npm run conformance`: prints every figure of agreement in the docs, or those of the parts that are named.
import { hasData, NO_DATA } from '../../tests/support/reference-data.js';
import { printAppendixA } from './appendix-a.js';
import { printCalibration } from './calibration.js';
import { printCira } from './cira.js';
import { printHourly } from './hourly.js';
import { printMultifamily } from './multifamily.js';
import { printNeat } from './neat.js';
import { printWeather } from './weather.js';

const PARTS = new Map([
  ['manual', printAppendixA],
  ['neat', printNeat],
  ['hourly', printHourly],
  ['multifamily', printMultifamily],
  ['cira', printCira],
  ['weather', printWeather],
  ['calibration', printCalibration]
]);

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : PARTS.keys()) {
  const print = PARTS.get(name) ?? fail(`Name any of: ${[...PARTS.keys()].join(', ')}.`);
  if (name !== 'manual' && !hasData) fail(NO_DATA);
  print();
}
