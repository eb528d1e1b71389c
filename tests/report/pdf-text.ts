import { spawnSync } from 'node:child_process';

export const hasPdftotext = spawnSync('pdftotext', ['-v']).error === undefined;
export const NO_PDFTOTEXT = 'pdftotext is not on the PATH, so the tests that read PDFs are skipped.';

/** Each page's lines, with runs of spaces closed up. */
export const pagesOf = (pdf: Uint8Array): string[][] =>
  spawnSync('pdftotext', ['-layout', '-', '-'], { input: pdf, encoding: 'utf8' })
    .stdout.split('\f')
    .slice(0, -1)
    .map((page) =>
      page
        .split('\n')
        .map((line) => line.trim().replace(/\s+/g, ' '))
        .filter(Boolean)
    );

export const textOf = (pdf: Uint8Array): string => pagesOf(pdf).flat().join(' ');
