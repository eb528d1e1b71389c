import type { Role } from '$lib/sync/api/route.js';
import type { Status } from '$lib/sync/api/sync.js';

const WHEN = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });

export const whenText = (isoTime: string): string => WHEN.format(new Date(isoTime));

export const STATUS_LABELS: Record<Status, string> = {
  open: 'Open',
  submitted: 'Submitted',
  returned: 'Returned',
  approved: 'Approved'
};

export const ROLE_LABELS: Record<Role, string> = {
  auditor: 'Auditor',
  reviewer: 'Reviewer',
  administrator: 'Administrator'
};
