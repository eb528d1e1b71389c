// Bills made from a known line and known temperatures, with no use of the code under test.
import { fitBills } from '../../src/lib/engine/bills/fit-bills.js';
import { sample } from './houses.js';
import { madeUpMeanC } from './weather-site.js';

const DAY_MS = 86_400_000;

export const dateAfter = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

const madeUpMeanF = (date: string): number => 32 + 1.8 * madeUpMeanC(date);

export const madeUpRecord = (start = '2023-01-01', days = 1200) => ({
  source: 'epw' as const,
  place: 'Buffalo, NY',
  latitudeDeg: 42.9,
  longitudeDeg: -78.7,
  start,
  dailyMeanF: Array.from({ length: days }, (_, day) => madeUpMeanF(dateAfter(start, day)))
});

export const MONTHS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function billsOf(
  { base = 0, heating = 0, heatingF = 60, cooling = 0, coolingF = 68 },
  lengths = MONTHS,
  from = '2023-12-31'
) {
  let start = from;
  return lengths.map((days, index) => {
    let usage = 0;
    for (let day = 1; day <= days; day++) {
      const meanF = madeUpMeanF(dateAfter(start, day));
      usage += base + heating * Math.max(0, heatingF - meanF) + cooling * Math.max(0, meanF - coolingF);
    }
    const bill = { id: `bill-${index}`, start, end: dateAfter(start, days), usage };
    start = bill.end;
    return bill;
  });
}

export const gas = (periods, more = {}) => ({ fuel: 'naturalGas', unit: 'therms', periods, ...more });
export const power = (periods) => ({ fuel: 'electricity', unit: 'kWh', periods });

export const billedHouse = (meters, more = {}) => ({
  ...sample(),
  bills: { meters: meters.map((meter, index) => ({ id: `meter-${index}`, ...meter })) },
  ...more
});

export const fitOf = (meters, more = {}) =>
  fitBills(billedHouse(meters, { actualWeather: [madeUpRecord()], ...more }))[0];
