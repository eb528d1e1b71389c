// The app's addresses.
import type { Path } from '$lib/engine/spec/spec.js';
import { REPORT_KINDS, type ReportKind } from '$lib/report/kinds.js';
import { sectionOf } from './audit/sections.js';
import { sectionLink, type AuditLink } from './section-link.js';

/** Opens the form that holds a field, and puts the cursor in it. A calibration has no form, and can only be removed. */
export const fieldLink = (auditId: string, path: Path): AuditLink =>
  path[0] === 'calibration'
    ? sectionLink(auditId, 'calibration')
    : `${sectionLink(auditId, sectionOf(path).slug)}?${new URLSearchParams(path.map((step) => ['at', step]))}`;

export const linkedField = (url: URL): Path => url.searchParams.getAll('at');

/** Results and the working are of the package to install, unless that of the building as entered is asked for. */
export const resultsLink = (auditId: string, asEntered = false): AuditLink =>
  `/audits/${auditId}/results${asEntered ? '?as-entered' : ''}`;

export const workingLink = (auditId: string, measure: string, asEntered: boolean): AuditLink =>
  `/audits/${auditId}/working?${new URLSearchParams({ measure })}${asEntered ? '&as-entered' : ''}`;

export const asksAsEntered = (url: URL): boolean => url.searchParams.has('as-entered');

export const reportsLink = (auditId: string, kind?: ReportKind): AuditLink =>
  `/audits/${auditId}/reports${kind ? `?kind=${kind}` : ''}`;

export const syncLink = (auditId: string): AuditLink => `/audits/${auditId}/sync`;

export const officeAuditLink = (auditId: string) => `/office/audits/${auditId}` as const;

export const askedReport = (url: URL): ReportKind =>
  REPORT_KINDS.find((kind) => kind === url.searchParams.get('kind')) ?? 'client';
