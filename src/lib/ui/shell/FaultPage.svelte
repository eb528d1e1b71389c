<!-- Stands in for a page that failed in a way that nobody foresaw. -->
<script lang="ts">
  import { flushSaves } from '../device.svelte.js';
  import ErrorPage from './ErrorPage.svelte';

  let { cause }: { cause: string } = $props();
</script>

<ErrorPage
  title="Something went wrong"
  message="This page could not be shown. Your entries are not affected."
>
  <p class="note">{cause}</p>
  <button class="button" onclick={() => flushSaves().then(() => location.reload())}>
    Try this page again
  </button>
</ErrorPage>
