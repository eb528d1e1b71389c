import type { Groundwork } from '../groundwork.js';
import type { Site } from './site.js';

/** What stays the same for every variant of one house. */
export interface Setting extends Groundwork {
  readonly site: Site;
  readonly outsideFilm: number;
}
