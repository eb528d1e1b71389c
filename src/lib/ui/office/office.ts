import { createContext } from 'svelte';
import type { Account } from '$lib/sync/api/accounts.js';
import type { Api } from '$lib/sync/api/api.js';
import type { ResponseOf } from '$lib/sync/api/route.js';

export type Answer<Name extends keyof Api> = ResponseOf<Api[Name]>;
export type Person = Answer<'people'>['people'][number];

/** What every page of the office knows, as the server last told it. */
export interface OpenOffice {
  readonly account: Account;
  readonly people: readonly Person[];
  readonly isAdministrator: boolean;
  reload(): Promise<void>;
}

export const [getOffice, setOffice] = createContext<OpenOffice>();

export const assigneeText = (people: readonly Person[], assigneeId: string | null): string =>
  people.find(({ id }) => id === assigneeId)?.name ?? 'Nobody';
