import { createHash } from 'node:crypto';

/** Repeatable choices: the same seed gives the same ones. Marsaglia's xorshift generator. */
export class Chance {
  private bits: number;

  constructor(seed: string) {
    this.bits = createHash('sha256').update(seed).digest().readInt32LE(0) || 1;
  }

  /** A whole number from zero to one less than `limit`. */
  below(limit: number): number {
    this.bits ^= this.bits << 13;
    this.bits ^= this.bits >>> 17;
    this.bits ^= this.bits << 5;
    return Math.floor(((this.bits >>> 0) / 2 ** 32) * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }
}
