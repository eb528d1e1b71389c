<script lang="ts">
  import type { Images } from '$lib/formats/images.js';
  import { inRowsOf, type Block } from '$lib/report/document.js';
  import ChartFigure from '../kit/ChartFigure.svelte';
  import { svgAddress } from '../kit/svg-address.js';
  import Bullets from '../kit/Bullets.svelte';
  import Figures from '../kit/Figures.svelte';
  import Notice from '../kit/Notice.svelte';
  import Blocks from './Blocks.svelte';
  import CellText from '../kit/CellText.svelte';
  import PaperPhoto from './PaperPhoto.svelte';
  import PaperTable from './PaperTable.svelte';

  let { blocks, images, level }: { blocks: readonly Block[]; images: Images; level: number } = $props();
</script>

{#each blocks as block, index (index)}
  {#if block.kind === 'section'}
    <div class={['part', { 'keep-together': block.whole }]}>
      <div class="part-heading">
        <div class="part-title">
          <svelte:element this={`h${level}`}>{block.title}</svelte:element>
          {#if block.tag}<span class="tag caution">{block.tag}</span>{/if}
        </div>
        {#if block.lead}<p class="note">{block.lead}</p>{/if}
      </div>
      <Blocks blocks={block.blocks} {images} level={level + 1} />
    </div>
  {:else if block.kind === 'table'}
    <PaperTable table={block} />
  {:else if block.kind === 'facts'}
    <dl class={['facts', { 'short-labels': block.shortLabels }]}>
      {#each block.facts as fact, position (position)}
        <div>
          <dt>{fact.label}</dt>
          <dd><CellText cell={fact} /></dd>
        </div>
      {/each}
    </dl>
  {:else if block.kind === 'figures'}
    <Figures figures={Object.fromEntries(block.facts.map(({ label, text }) => [label, text]))} />
  {:else if block.kind === 'bullets'}
    <Bullets lines={block.lines} />
  {:else if block.kind === 'notice'}
    <Notice tone={block.tone} title={block.title}>
      {#each block.lines as line, position (position)}<p>{line}</p>{/each}
    </Notice>
  {:else if block.kind === 'chart'}
    <ChartFigure chart={block.chart} />
  {:else if block.kind === 'photos'}
    {#each inRowsOf(block.across, block.photos) as row, position (position)}
      <div class="photos" style:--across={block.across}>
        {#each row as photo (photo.caption)}<PaperPhoto {photo} jpeg={images.get(photo.sha256)} />{/each}
      </div>
    {/each}
  {:else if block.kind === 'signing'}
    <dl class="signing">
      {#each block.lines as { label, text, svg } (label)}
        <div>
          <dt class="note">{label}</dt>
          <dd>
            {#if svg}<img src={svgAddress(svg)} alt="The signature as drawn" />{:else}{text}{/if}
          </dd>
        </div>
      {/each}
    </dl>
  {:else}
    <p class={['running', { note: block.kind === 'note' }]}>{block.text}</p>
  {/if}
{/each}
