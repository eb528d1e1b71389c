<script lang="ts">
  import { onMount } from 'svelte';
  import Figures from '../kit/Figures.svelte';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { askForPersistence, persistence, PERSISTENCE_TEXT, sizeText } from '../shell/persistence.svelte.js';

  const ADVICE = {
    granted: "Clearing the browser's site data, or removing the app, still erases it.",
    refused:
      'Most browsers agree to keep it once Sillbox is installed, which you do from the browser’s menu. On an iPad: Share, then Add to Home Screen. Back up first, since the installed app may start empty.',
    unavailable: 'That takes a secure address and a recent browser. Back up often.'
  };

  const { answer, usedBytes, quotaBytes } = $derived(persistence);

  onMount(askForPersistence);
</script>

<Panel title="Storage on this device">
  {#if answer}
    <Notice tone={answer === 'granted' ? 'good' : 'caution'} title={PERSISTENCE_TEXT[answer]}>
      <p>{ADVICE[answer]}</p>
      {#if answer === 'refused'}<div class="actions">
          <button class="button" onclick={askForPersistence}>Ask again</button>
        </div>{/if}
    </Notice>
  {/if}
  {#if usedBytes !== undefined && quotaBytes !== undefined}
    <Figures figures={{ 'Space used': sizeText(usedBytes), 'Space allowed': sizeText(quotaBytes) }} />
  {/if}
</Panel>
