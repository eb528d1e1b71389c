<!-- A report as a page to read and to print. -->
<script lang="ts">
  import type { Images } from '$lib/formats/images.js';
  import type { ReportDocument } from '$lib/report/document.js';
  import { NOT_APPROVED } from '$lib/report/format.js';
  import { runningHead } from '$lib/report/reports.js';
  import Blocks from './Blocks.svelte';
  import './paper.css';

  let { report, images }: { report: ReportDocument; images: Images } = $props();
  const id = $props.id();

  /** Every character is escaped, so that no name can end the string. */
  const cssString = (text: string) =>
    `"${[...text].map((letter) => `\\${letter.codePointAt(0)?.toString(16).padStart(6, '0')}`).join('')}"`;

  // A page's margins can take their words only from the root's style.
  $effect(() => {
    const { style } = document.documentElement;
    const words = {
      '--page-head': runningHead(report),
      '--page-standing': report.standing,
      '--page-foot': NOT_APPROVED
    };
    for (const [name, text] of Object.entries(words)) style.setProperty(name, cssString(text));
    return () => Object.keys(words).forEach((name) => style.removeProperty(name));
  });
</script>

<article class={['paper card', { 'large-type': report.largeType }]} aria-labelledby={id}>
  <header class="masthead">
    <div>
      {#if report.agency}<p class="agency">{report.agency}</p>{/if}
      <h2 {id}>{report.title}</h2>
      <p class="subject">{report.subject}</p>
    </div>
    <span class={['tag', report.finalizedAt ? 'good' : 'error']}>{report.standing}</span>
  </header>
  <Blocks blocks={report.blocks} {images} level={3} />
  <p class="note colophon">{NOT_APPROVED}</p>
</article>
