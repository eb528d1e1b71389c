// The bills in HPXML's Consumption records.
import { dayNumber } from '../../engine/calendar.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import { choiceFor, FUEL_WORDS } from '../hpxml/vocabulary.js';
import type { Warn } from '../text.js';
import type { XmlElement } from '../xml/element.js';
import type { KnownSeries } from './meters.js';
import type { Entry, Series } from './reading.js';
import { conversionOf, unitIn } from './units.js';

function dayAt(detail: XmlElement, path: string): number | undefined {
  const text = detail.text(path);
  if (text === undefined) return undefined;
  const day =
    dayNumber(text.slice(0, 10)) ?? detail.fail(path, `is ${quoted(text)}, but must be a date and time`);
  return text.slice(10).startsWith('T23:59') ? day + 1 : day;
}

function entryOf(detail: XmlElement, index: number): Entry[] {
  const [from, to] = [dayAt(detail, 'StartDateTime'), dayAt(detail, 'EndDateTime')];
  if (from === undefined && to === undefined) return [];
  if ((to ?? Infinity) < (from ?? -Infinity)) return [];
  const [usage, costUsd] = [detail.signed('Consumption'), detail.signed('ConsumptionCost')];
  return [
    {
      place: `Bill ${index + 1}`,
      from,
      to,
      usage,
      costUsd,
      estimated: detail.word('ReadingType') === 'estimate'
    }
  ];
}

/** One ConsumptionInfo. `leaveOut` is told what cannot be read, in a few words. */
export function seriesInConsumption(
  info: XmlElement,
  leaveOut: (what: string) => void
): KnownSeries | undefined {
  const fuel = choiceFor(FUEL_WORDS, info.word('ConsumptionType/Energy/FuelType'));
  const word = info.word('ConsumptionType/Energy/UnitofMeasure');
  // HPXML's MBtu is a million.
  const unit = word === 'mbtu' ? 'MMBtu' : unitIn(word ?? '');
  if (!fuel || !unit || !conversionOf(fuel, unit)) {
    leaveOut(fuel ? `${FUEL_WORDS[fuel][0]} bills in ${word ?? 'no unit'}` : 'water bills');
    return undefined;
  }
  const details = info.all('ConsumptionDetail');
  const entries = details.flatMap(entryOf);
  if (entries.length < details.length) leaveOut('bills with no period');
  const isInclusive =
    entries.filter(({ to = NaN }, index) => entries[index + 1]?.from === to + 1).length >= entries.length / 2;
  return entries.length > 0 ? { fuel, unit, entries, endsAreExclusive: !isInclusive } : undefined;
}

export function seriesInHpxml(root: XmlElement, warn: Warn): Series[] {
  const records = root.all('Consumption');
  return records.flatMap((record) => {
    const building = records.length > 1 ? record.first('BuildingID')?.attributes.idref : undefined;
    return record.all('ConsumptionDetails/ConsumptionInfo').flatMap((info) => {
      const series = seriesInConsumption(info, (what) => warn(`Left out: ${what}.`));
      return series ? { ...series, source: building, isDwelling: building !== undefined } : [];
    });
  });
}
