import { expose } from 'comlink';
import { renderPdf } from '$lib/report/pdf/render.js';
import { reportOf } from '$lib/report/reports.js';

const printer = {
  pdfOf: (images: Parameters<typeof renderPdf>[1], ...report: Parameters<typeof reportOf>) =>
    renderPdf(reportOf(...report), images)
};

export type Printer = typeof printer;

expose(printer);
