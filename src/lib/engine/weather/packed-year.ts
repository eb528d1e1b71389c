// A year as text: "1." for the version, a checksum, a period, and then a stream of bits in base64's digits.
// docs/weather.md gives the layout.
import { InputError } from '../input-error.js';
import { HOURS_PER_YEAR, M_PER_S_PER_MPH, W_PER_M2_PER_BTU_PER_HR_FT2 } from '../units.js';
import type { Year } from './year.js';

const VERSION = '1';

interface Scale {
  readonly zero: number;
  readonly step: number;
  /** The steps that a sound value lies within. */
  readonly range: readonly [least: number, most: number];
}

const TENTH_C: Scale = { zero: 32, step: 0.18, range: [-1000, 800] };
const WATT_PER_M2: Scale = { zero: 0, step: 1 / W_PER_M2_PER_BTU_PER_HR_FT2, range: [0, 2000] };

const SITE = {
  latitudeDeg: { zero: 0, step: 0.001, range: [-90_000, 90_000] },
  longitudeDeg: { zero: 0, step: 0.001, range: [-180_000, 180_000] },
  timeZoneHr: { zero: 0, step: 0.25, range: [-48, 56] },
  altitudeFt: { zero: 0, step: 1, range: [-1500, 20_000] }
} satisfies Partial<Record<keyof Year, Scale>>;

/** The steps are the last digit that weather files print; the sky's is about 1 W/m² of infrared. */
const SERIES = {
  dryBulbF: TENTH_C,
  dewPointF: TENTH_C,
  windMph: { zero: 0, step: 0.1 / M_PER_S_PER_MPH, range: [0, 1000] },
  directBtuPerHrFt2: WATT_PER_M2,
  diffuseBtuPerHrFt2: WATT_PER_M2,
  skyF: { zero: 32, step: 0.36, range: [-750, 400] }
} satisfies Partial<Record<keyof Year, Scale>>;

const each = <Key extends string, Result>(
  scales: Record<Key, Scale>,
  work: (scale: Scale, key: Key) => Result
) =>
  Object.fromEntries((Object.keys(scales) as Key[]).map((key) => [key, work(scales[key], key)])) as Record<
    Key,
    Result
  >;

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DIGIT_VALUES = Uint8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)));

const SITE_LOW_BITS = 18;
const WIDTH_BITS = 4;

const damaged = () =>
  new InputError(
    "The hourly weather in this audit (weather.climate.year) is damaged. Choose the audit's weather again."
  );

/** FNV-1a. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** 0, −1, 1, −2 … become 0, 1, 2, 3 … */
const folded = (value: number) => (value << 1) ^ (value >> 31);
const unfolded = (code: number) => (code >>> 1) ^ -(code & 1);

class BitWriter {
  private readonly digits: string[] = [];
  /** The bits of an unfinished digit, behind a leading one. */
  private pending = 1;

  bits(value: number, count: number): void {
    for (let bit = count - 1; bit >= 0; bit--) {
      this.pending = (this.pending << 1) | ((value >> bit) & 1);
      if (this.pending < 64) continue;
      this.digits.push(DIGITS.charAt(this.pending - 64));
      this.pending = 1;
    }
  }

  /** Rice's code: the high part as a run of ones, a zero, and the low bits as they are. */
  rice(code: number, lowBits: number): void {
    for (let high = code >> lowBits; high > 0; high--) this.bits(1, 1);
    this.bits(0, 1);
    this.bits(code, lowBits);
  }

  finish(): string {
    while (this.pending > 1) this.bits(0, 1);
    return this.digits.join('');
  }
}

class BitReader {
  private position = 0;
  private held = 0;
  private heldBits = 0;

  constructor(private readonly digits: string) {}

  bits(count: number): number {
    while (this.heldBits < count) {
      if (this.position === this.digits.length) throw damaged();
      this.held = (this.held << 6) | (DIGIT_VALUES[this.digits.charCodeAt(this.position++)] as number);
      this.heldBits += 6;
    }
    this.heldBits -= count;
    return (this.held >>> this.heldBits) & ((1 << count) - 1);
  }

  rice(lowBits: number): number {
    let high = 0;
    while (this.bits(1) === 1) high++;
    return (high << lowBits) | this.bits(lowBits);
  }
}

/** The number of low bits that codes one hour of the day, through the year, most briefly. */
function bestLowBits(codes: Int32Array, clock: number): number {
  const lengths = Array.from({ length: 12 }, (_, lowBits) => {
    let length = 0;
    for (let hour = clock; hour < codes.length; hour += 24)
      length += ((codes[hour] as number) >> lowBits) + lowBits;
    return length;
  });
  return lengths.indexOf(Math.min(...lengths));
}

const stepsIn = (value: number, { zero, step }: Scale) => Math.round((value - zero) / step);

function valueOf(steps: number, { zero, step, range }: Scale): number {
  if (steps < range[0] || steps > range[1]) throw damaged();
  return zero + steps * step;
}

export function packYear(year: Year): string {
  const writer = new BitWriter();
  each(SITE, (scale, key) => writer.rice(folded(stepsIn(year[key], scale)), SITE_LOW_BITS));
  each(SERIES, (scale, key) => {
    const codes = new Int32Array(year[key].map((value) => stepsIn(value, scale))).map((steps, hour, all) =>
      folded(steps - (all[hour - 1] ?? 0))
    );
    const lowBits = Array.from({ length: 24 }, (_, clock) => bestLowBits(codes, clock));
    for (const count of lowBits) writer.bits(count, WIDTH_BITS);
    codes.forEach((code, hour) => writer.rice(code, lowBits[hour % 24] as number));
  });
  const digits = writer.finish();
  return `${VERSION}.${checksumOf(digits)}.${digits}`;
}

/** Throws an `InputError` if the text is damaged, or of a later version. */
export function unpackYear(text: string): Year {
  const [, version, checksum, digits = ''] = /^(\d+)\.([\da-f]{8})\.([A-Za-z\d+/]+)$/.exec(text) ?? [];
  if (Number(/^\d+(?=\.)/.exec(text)) > Number(VERSION))
    throw new InputError(
      'The hourly weather in this audit (weather.climate.year) is from a newer Sillbox. Update Sillbox to use it.'
    );
  if (version !== VERSION || checksum !== checksumOf(digits)) throw damaged();
  const reader = new BitReader(digits);
  const site = each(SITE, (scale) => valueOf(unfolded(reader.rice(SITE_LOW_BITS)), scale));
  const series = each(SERIES, (scale) => {
    const lowBits = Array.from({ length: 24 }, () => reader.bits(WIDTH_BITS));
    const values = new Float64Array(HOURS_PER_YEAR);
    for (let hour = 0, steps = 0; hour < HOURS_PER_YEAR; hour++) {
      steps += unfolded(reader.rice(lowBits[hour % 24] as number));
      values[hour] = valueOf(steps, scale);
    }
    return values;
  });
  return { ...site, ...series, isSynthetic: false };
}
