import { M_PER_FT } from '../../engine/units.js';
import type { Position } from '../../engine/weather/year.js';
import type { Row } from './rows.js';

/** What the first line of a weather file says of its station. Only an hourly file gives its position. */
export interface StationLabel extends Partial<Position> {
  /** "Duluth International Arpt, MN" */
  readonly name: string;
  /** Its WMO or USAF number. */
  readonly number?: string;
}

export interface Station extends Omit<StationLabel, keyof Position>, Position {
  readonly altitudeFt: number;
}

type Columns = Record<
  'city' | 'state' | 'number' | 'latitude' | 'longitude' | 'timeZone' | 'elevation',
  number
>;

export function stationIn(row: Row, columns: Columns): Station {
  const parts = [row.text(columns.city), row.text(columns.state)].filter((part) => /[^\s-]/.test(part));
  return {
    name: parts.join(', ').slice(0, 200),
    number: row.text(columns.number).slice(0, 20),
    latitudeDeg: row.within(columns.latitude, 'latitude', -90, 90),
    longitudeDeg: row.within(columns.longitude, 'longitude', -180, 180),
    timeZoneHr: row.within(columns.timeZone, 'time zone', -12, 14),
    altitudeFt: row.within(columns.elevation, 'elevation in meters', -450, 6000) / M_PER_FT
  };
}
