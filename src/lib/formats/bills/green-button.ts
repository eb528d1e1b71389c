// Green Button (NAESB ESPI) XML: an Atom feed whose links join usage points, meter readings and blocks of intervals.
import { isoDateOf } from '../../engine/calendar.js';
import type { Fuel } from '../../engine/fuels.js';
import {
  checkCount,
  MOST_BILL_DAYS,
  MOST_DEPTH,
  MOST_ID_CHARACTERS,
  MOST_LIST_ITEMS,
  MOST_TABLES
} from '../../engine/limits.js';
import { groupBy } from '../../engine/lists.js';
import { median } from '../../engine/numbers.js';
import type { Warn } from '../text.js';
import type { XmlElement } from '../xml/element.js';
import { EXPORTS_LEFT_OUT, WATER_LEFT_OUT, type Entry, type Series } from './reading.js';
import type { BillUnit } from './units.js';

// Source of the codes: the enumerations of codeforboston/greenbutton_objects.
const UNITS: Readonly<Record<number, BillUnit>> = {
  72: 'Wh',
  169: 'therms',
  119: 'ft3',
  42: 'm3',
  132: 'Btu',
  128: 'gallons'
};
const SERVICES: Readonly<Record<number, Fuel>> = { 0: 'electricity', 1: 'naturalGas' };
const COMMODITIES: Readonly<Record<number, Fuel>> = {
  1: 'electricity',
  2: 'electricity',
  7: 'naturalGas',
  8: 'propane'
};
const WATER = 2;
const FLOW = { net: 4, exported: 19 };
const REGISTERS = [1, 3, 9];
const ESTIMATES = ['8', '9'];
const COST_PER_DOLLAR = 100_000;

const [HOUR, DAY] = [3600, 86_400];
/** The start of the year 2100, in seconds. */
const LATEST_START = 4_102_444_800;
const LONGEST_DURATION = MOST_BILL_DAYS * DAY;

interface Item {
  /** Its place in the feed. */
  readonly index: number;
  readonly content: XmlElement;
  readonly links: Readonly<Record<'self' | 'up' | 'related', readonly string[]>>;
}

interface Reading {
  readonly start: number;
  readonly duration: number;
  readonly value: number;
  readonly costUsd: number | undefined;
  readonly estimated: boolean;
}

interface Channel {
  readonly point: Item | undefined;
  readonly type: XmlElement | undefined;
  readonly readings: readonly Reading[];
}

function itemsIn(feed: XmlElement): Item[] {
  return (feed.name === 'entry' ? [feed] : feed.all('entry')).map((entry, index) => {
    const hrefs = (rel: string) =>
      entry
        .all('link')
        .flatMap(({ attributes }) => (attributes.rel === rel && attributes.href?.replace(/\/$/, '')) || []);
    const links = { self: hrefs('self'), up: hrefs('up'), related: hrefs('related') };
    return { index, content: entry.first('content') ?? entry, links };
  });
}

/** Gives the first of the items that has one of some addresses among its links of one kind. */
function finderOf(items: readonly Item[], rel: 'self' | 'related') {
  const linked = new Map(items.toReversed().flatMap((item) => item.links[rel].map((href) => [href, item])));
  return (hrefs: readonly string[]): Item | undefined =>
    hrefs.flatMap((href) => linked.get(href) ?? []).sort((a, b) => a.index - b.index)[0];
}

/** An address nests about ten deep. */
const foldersOf = (href: string) =>
  href
    .split('/', MOST_DEPTH + 1)
    .slice(0, -1)
    .map((_, index, steps) => steps.slice(0, index + 1).join('/'));

/** Gives an item's parent: by its address, or else by its links, or else by its place in the feed. */
function parentAmong(parents: readonly Item[]): (child: Item) => Item | undefined {
  checkCount(parents.length, MOST_TABLES, 'usage points or meter readings');
  const [bySelf, byRelated] = [finderOf(parents, 'self'), finderOf(parents, 'related')];
  return ({ index, links }) => {
    const hrefs = [...links.self, ...links.up];
    return (
      bySelf(hrefs.flatMap(foldersOf)) ??
      byRelated(hrefs) ??
      parents.findLast((parent) => parent.index <= index) ??
      parents[0]
    );
  };
}

function readingOf(
  element: XmlElement,
  period: string,
  value: string,
  cost: string,
  usualDuration?: number
): Reading[] {
  const [start, amount] = [element.number(`${period}/start`, LATEST_START), element.signed(value)];
  if (amount === undefined) return [];
  const duration = element.number(`${period}/duration`, LONGEST_DURATION) ?? usualDuration;
  if (start === undefined || duration === undefined) element.fail(period, 'must have a start and a duration');
  const price = element.signed(cost);
  const estimated = [...element.all('ReadingQuality/quality'), ...element.all('qualityOfReading')].some(
    ({ content }) => ESTIMATES.includes(content)
  );
  return [{ start, duration, value: amount, costUsd: price && price / COST_PER_DOLLAR, estimated }];
}

/** A dial's readings, which are said to be such and never fall, as the use between them. */
function asUse(readings: readonly Reading[], type: XmlElement | undefined): readonly Reading[] {
  const steps = readings.slice(1).map((next, index) => {
    const { start, value } = readings[index] ?? next;
    return { ...next, start, duration: next.start - start, value: next.value - value };
  });
  const isDial = REGISTERS.includes(type?.signed('accumulationBehaviour') ?? 0) && steps.length > 1;
  return isDial && steps.every(({ value }) => value >= 0) && steps.some(({ value }) => value > 0)
    ? steps
    : readings;
}

function channelsIn(items: readonly Item[]): Channel[] {
  const holding = (name: string) => items.filter(({ content }) => content.first(name));
  const [points, meterReadings, types] = [
    holding('UsagePoint'),
    holding('MeterReading'),
    holding('ReadingType')
  ];
  const [pointOf, typeAt] = [parentAmong(points), finderOf(types, 'self')];
  const blocks = groupBy(holding('IntervalBlock'), parentAmong(meterReadings));
  const intervals = [...blocks].map(([owner, [first, ...others]]) => {
    const linked = owner && typeAt(owner.links.related);
    const type = (linked ?? types[owner ? meterReadings.indexOf(owner) : 0] ?? types[0])?.content.first(
      'ReadingType'
    );
    const usual = type?.number('intervalLength', LONGEST_DURATION) || undefined;
    const readings = [first, ...others]
      .flatMap((block) => block?.content.all('IntervalBlock/IntervalReading') ?? [])
      .flatMap((reading) => readingOf(reading, 'timePeriod', 'value', 'cost', usual));
    const distinct = new Map(readings.map((reading) => [`${reading.start} ${reading.duration}`, reading]));
    const child = owner ?? first;
    return {
      point: child && pointOf(child),
      type,
      readings: asUse(
        [...distinct.values()].sort((a, b) => a.start - b.start),
        type
      )
    };
  });
  const use = 'overallConsumptionLastPeriod';
  const summaries = items.flatMap((item) =>
    [...item.content.all('UsageSummary'), ...item.content.all('ElectricPowerUsageSummary')]
      .filter((summary) => summary.text('billingPeriod/start'))
      .map((summary) => ({
        point: pointOf(item),
        type: summary.first(use),
        readings: readingOf(summary, 'billingPeriod', `${use}/value`, 'billLastPeriod')
      }))
  );
  return [...intervals, ...summaries].filter(({ readings }) => readings.length > 0);
}

/** From the second Sunday of March to the first of November, as in the US since 2007. */
function isDaylightTime(standardSeconds: number): boolean {
  const year = new Date(1000 * standardSeconds).getUTCFullYear();
  const sundayFrom = (month: number, day: number) =>
    Date.UTC(year, month, day + ((7 - new Date(Date.UTC(year, month, day)).getUTCDay()) % 7)) / 1000;
  return standardSeconds >= sundayFrom(2, 8) + 2 * HOUR && standardSeconds < sundayFrom(10, 1) + HOUR;
}

function offsetIn(zone: XmlElement | undefined, name: string): number | undefined {
  const seconds = zone?.signed(name);
  return Math.abs(seconds ?? 0) > DAY
    ? zone?.fail(name, `is ${seconds} seconds, which is over a day`)
    : seconds;
}

/** Gives the local day of a reading. With no time zone, the first reading is taken to start at midnight. */
function calendarOf(zone: XmlElement | undefined, [first]: readonly Reading[]): (reading: Reading) => number {
  const stated = offsetIn(zone, 'tzOffset');
  const sinceMidnight = (first?.start ?? 0) % DAY;
  // Some utilities leave the sign off a US zone.
  const offset = stated === undefined ? (sinceMidnight < DAY / 2 ? -sinceMidnight : 0) : -Math.abs(stated);
  const daylight = offsetIn(zone, 'dstOffset') ?? 0;
  return ({ start, duration }) => {
    if (duration < DAY - HOUR)
      return Math.floor((start + offset + (daylight && isDaylightTime(start + offset) ? daylight : 0)) / DAY);
    return start % DAY === 0 ? start / DAY : Math.floor((start + offset + HOUR) / DAY);
  };
}

const spanOf = ({ readings }: Channel) => {
  const last = readings.at(-1);
  return { start: readings[0]?.start ?? 0, end: last ? last.start + last.duration : 0 };
};

/** A usage point may give the same days by the hour, by the bill, and net of solar power. Only one of those is kept. */
function withoutDoubles(channels: readonly Channel[]): Channel[] {
  checkCount(channels.length, MOST_LIST_ITEMS, 'sets of readings', 'A usage point');
  const isFine = ({ readings }: Channel) => median(readings.map(({ duration }) => duration)) <= DAY + HOUR;
  const isNet = ({ type }: Channel) => Number(type?.signed('flowDirection') === FLOW.net);
  const secondsIn = (channel: Channel) => spanOf(channel).end - spanOf(channel).start;
  const choices = [false, true].map((fine) => {
    const kept: Channel[] = [];
    const ranked = channels
      .filter((channel) => isFine(channel) === fine)
      .sort((a, b) => isNet(a) - isNet(b) || secondsIn(b) - secondsIn(a));
    for (const channel of ranked) {
      const { start, end } = spanOf(channel);
      const shared = (other: Channel) =>
        Math.min(end, spanOf(other).end) - Math.max(start, spanOf(other).start);
      if (kept.every((other) => shared(other) < (end - start) / 2)) kept.push(channel);
    }
    return { kept, seconds: kept.reduce((seconds, channel) => seconds + secondsIn(channel), 0) };
  });
  const [bills, intervals] = choices;
  const isLonger = intervals && bills && (bills.kept.length === 0 || intervals.seconds > bills.seconds + DAY);
  return (isLonger ? intervals : bills)?.kept ?? [];
}

function isUse({ point, type }: Channel, warn: Warn): boolean {
  const uom = type?.positive('uom');
  if (point?.content.signed('UsagePoint/ServiceCategory/kind') === WATER) warn(WATER_LEFT_OUT);
  else if (type?.signed('flowDirection') === FLOW.exported) warn(EXPORTS_LEFT_OUT);
  else if (uom && !UNITS[uom])
    warn(`Readings with the unit code ${uom} are not of energy or fuel, and are left out.`);
  else return true;
  return false;
}

export function seriesInFeed(feed: XmlElement, warn: Warn): Series[] {
  const items = itemsIn(feed);
  const zone = items.flatMap(({ content }) => content.all('LocalTimeParameters'))[0];
  const points = groupBy(
    channelsIn(items).filter((channel) => isUse(channel, warn)),
    ({ point }) => point
  );
  return [...points].flatMap(([point, channels]) =>
    withoutDoubles(channels).map(({ type, readings }) => {
      const unit = UNITS[type?.positive('uom') ?? 0];
      const power = type?.signed('powerOfTenMultiplier');
      if (power !== undefined && Math.abs(power) > 12)
        type?.fail('powerOfTenMultiplier', `is ${power}, but must be from -12 to 12`);
      const dayOf = calendarOf(zone, readings);
      const entries = readings.map((reading): Entry => {
        const { duration, value, costUsd, estimated } = reading;
        const from = dayOf(reading);
        return {
          place: `The reading of ${isoDateOf(from)}`,
          from,
          to: from + Math.round(duration / DAY),
          usage: value * 10 ** (power ?? 0),
          costUsd,
          estimated
        };
      });
      const service = SERVICES[point?.content.signed('UsagePoint/ServiceCategory/kind') ?? -1];
      return {
        id: point?.links.self[0]
          ?.slice(-MOST_ID_CHARACTERS)
          .match(/[^/]+(?=\/UsagePoint\/)|[^/]+$/g)
          ?.join('/'),
        fuel: COMMODITIES[type?.signed('commodity') ?? 0] ?? service,
        unit,
        mayBeScaled: !unit && power === undefined,
        endsAreExclusive: true,
        entries
      };
    })
  );
}
