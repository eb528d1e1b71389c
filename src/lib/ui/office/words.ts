import type { Role } from '$lib/sync/api/route.js';
import type { Status } from '$lib/sync/api/sync.js';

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
