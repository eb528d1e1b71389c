import type { Database } from '../../storage/database.js';
import type { AgencyState, Link } from '../../storage/sync-records.js';
import type { Account } from '../api/accounts.js';
import type { Call } from '../api/client.js';
import { ApiError, hasCode } from '../api/route.js';
import type { Mark } from '../api/sync.js';

export const endsRound = (error: unknown): boolean => hasCode(error, 'signedOut', 'otherAccount', 'restored');

/** Whether the server turned down one thing, so that the rest may go on. */
export const isRefusal = (error: unknown): error is ApiError =>
  error instanceof ApiError && !endsRound(error);

/** One round of sync, for one account. It makes one request at a time. */
export class Conversation {
  constructor(
    readonly db: Database,
    readonly call: Call,
    readonly account: Account
  ) {}

  async agency(): Promise<AgencyState> {
    const { agencyId: id, agencyName: name } = this.account;
    return (await this.db.agencies.get(id)) ?? { id, name, cursors: {} };
  }

  updateAgency(change: (state: AgencyState) => Partial<AgencyState>): Promise<unknown> {
    return this.db.transaction('rw', this.db.agencies, async () => {
      const state = await this.agency();
      return this.db.agencies.put({ ...state, ...change(state) });
    });
  }

  /** Another agency's audits are never sent, nor asked about. */
  readonly isOurs = (link: Link | undefined): link is Link => link?.agencyId === this.account.agencyId;

  /** Those whose base the server may have lost. */
  unconfirmedLinks(): Promise<Link[]> {
    return this.db.links
      .where({ agencyId: this.account.agencyId, seq: 0 })
      .and(({ isUnconfirmed }) => isUnconfirmed === true)
      .toArray();
  }

  /** Keeps the answer's mark before anything is done with the answer, so that the mark covers all that is stored. */
  async ask<Answer extends { mark: Mark }>(
    request: (query: { userId: string; markSeq?: number; markToken?: string }) => Promise<Answer>
  ): Promise<Answer> {
    const { mark } = await this.agency();
    const answer = await request({ userId: this.account.userId, markSeq: mark?.seq, markToken: mark?.token });
    if (answer.mark.seq !== mark?.seq)
      await this.updateAgency((state) =>
        answer.mark.seq > (state.mark?.seq ?? -1) ? { mark: answer.mark } : {}
      );
    return answer;
  }
}
