// Anyone may ask for weather, so what they can make the server fetch and read is limited. Counts are per process.
import { ApiError } from '../../sync/api/route.js';

const WINDOW_MINUTES = 15;
/** A whole office may share an address. */
const MOST_FETCHES = { address: 60, everyone: 300 };

export class Allowance {
  private counts = new Map<string, number>();
  private total = 0;
  private endsAt = 0;

  /** Counts one file that is not in the cache, or throws. */
  spend(address: string): void {
    if (Date.now() >= this.endsAt) {
      this.counts = new Map();
      this.total = 0;
      this.endsAt = Date.now() + WINDOW_MINUTES * 60_000;
    }
    const count = this.counts.get(address) ?? 0;
    if (count >= MOST_FETCHES.address || this.total >= MOST_FETCHES.everyone)
      throw new ApiError(
        'tooManyAttempts',
        `Too much weather has been downloaded. Try again in ${WINDOW_MINUTES} minutes.`
      );
    this.counts.set(address, count + 1);
    this.total++;
  }
}
