import type { Audit } from '$lib/engine/audit/audit.js';
import type { AuditRecord } from '$lib/engine/finalize.js';
import type { Images } from '$lib/formats/images.js';
import { REPORT_TITLES, type ReportKind } from '$lib/report/kinds.js';
import { measuresCsv } from '$lib/report/measures-csv.js';
import { imagesOf } from '$lib/storage/photos.js';
import { db } from '../device.svelte.js';
import { withEngine } from '../workers/engine.js';
import { download } from '../files.js';
import { auditTitle } from '../wording.js';
import { pdfOf } from './printer.js';

/** All that an audit's reports are made from. */
export interface ReportMatter {
  readonly record: AuditRecord;
  readonly signature: Audit['signature'];
  readonly images: Images;
}

export async function matterOf(audit: Audit): Promise<ReportMatter> {
  const record = await withEngine((engine) => engine.recordOf(audit));
  const images = await db.reconnecting(() => imagesOf(db, record.inputs));
  // A merge can reopen a signed audit, and the client has not signed for the draft.
  return { record, signature: audit.final && audit.signature, images };
}

const fileTitle = (what: string, { inputs, finalizedAt }: AuditRecord) =>
  `${finalizedAt ? '' : 'Draft '}${what} ${auditTitle(inputs.name)}`;

/** Returns what the PDF could not show as it is. */
export async function savePdf(
  kind: ReportKind,
  { record, signature, images }: ReportMatter
): Promise<readonly string[]> {
  const { bytes, warnings } = await pdfOf(images, kind, record, signature);
  await download(
    new Blob([bytes], { type: 'application/pdf' }),
    fileTitle(REPORT_TITLES[kind], record),
    'pdf'
  );
  return warnings;
}

export const saveCsv = ({ record }: ReportMatter): Promise<boolean> =>
  download(new Blob([measuresCsv(record)], { type: 'text/csv' }), fileTitle('Measures', record), 'csv');
