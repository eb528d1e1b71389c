<script module lang="ts">
  export type IssuedLink = Answer<'invite'> & { title: string; email: string };
</script>

<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Dialog from '../../kit/Dialog.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { when } from '../../when.js';
  import type { Answer } from '../office.js';
  import { copyFrom } from './copy.js';

  const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

  let { link, onclose }: { link: IssuedLink; onclose: () => void } = $props();
  let field: HTMLTextAreaElement;
  let outcome = $state('');

  async function copy() {
    outcome = (await copyFrom(field))
      ? 'Copied.'
      : 'This browser would not copy it. Copy the selected text yourself.';
  }
</script>

<Dialog title={link.title} closer="Done" {onclose}>
  <p>
    Send this link to <strong>{link.email}</strong>, and to nobody else: whoever opens it gets the account. It
    works once, until {when(link.expiresAt)}, and <strong>is not shown again</strong>.
  </p>
  <textarea
    class="control"
    aria-label="Link"
    rows="3"
    readonly
    value={location.origin + link.path}
    bind:this={field}></textarea>
  {#if LOOPBACK.includes(location.hostname)}
    <Notice tone="caution">
      <p>
        {location.host} works only on this computer. For a tablet, put the server's network address in its place.
      </p>
    </Notice>
  {/if}
  <p role="status"><strong>{outcome}</strong></p>
  {#snippet actions()}
    <button type="button" class="button primary" onclick={copy}><Copy size={20} />Copy the link</button>
  {/snippet}
</Dialog>

<style>
  textarea {
    resize: none;
    word-break: break-all;
  }
</style>
