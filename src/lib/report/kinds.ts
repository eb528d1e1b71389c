export const REPORT_TITLES = {
  client: 'Client summary',
  audit: 'Audit report',
  'work-order': 'Work order'
} as const;

export type ReportKind = keyof typeof REPORT_TITLES;

export const REPORT_KINDS = Object.keys(REPORT_TITLES) as ReportKind[];
