// The list's filter and page, as the address holds them.
import { STATUSES, type Status } from '$lib/sync/api/sync.js';

export const MOST_SEARCH_CHARACTERS = 200;

export type Filter = {
  readonly status?: Status | 'deleted';
  readonly assigneeId?: string;
  readonly search?: string;
  readonly before?: number;
};

/** What makes no sense in the address is left out. */
export function filterIn({ searchParams }: URL): Filter {
  const before = searchParams.get('before') ?? '';
  return {
    status: [...STATUSES, 'deleted' as const].find((status) => status === searchParams.get('status')),
    assigneeId: searchParams.get('assigneeId') || undefined,
    search: searchParams.get('search')?.slice(0, MOST_SEARCH_CHARACTERS) || undefined,
    before: /^\d{1,15}$/.test(before) ? Number(before) : undefined
  };
}

export function listLink(
  filter: Partial<Record<keyof Filter, string | number>>
): '/office' | `/office?${string}` {
  const given = Object.entries(filter).flatMap(([key, value]) => (value ? [[key, `${value}`]] : []));
  return given.length > 0 ? `/office?${new URLSearchParams(given)}` : '/office';
}
