<!-- A dialog whose button asks something of the server. It stays open, with all that was typed, until that is done. -->
<script lang="ts">
  import { onDestroy, tick, type Snippet } from 'svelte';
  import FormDialog from '../kit/FormDialog.svelte';
  import { attempt } from '../shell/attempt.svelte.js';
  import Failure from './Failure.svelte';
  import { Task } from '../task.svelte.js';

  type Props = {
    title: string;
    verb: string;
    destructive?: boolean;
    /** Marks the fields at fault, and returns whether there are none. */
    check?: () => boolean;
    action: () => Promise<unknown>;
    onclose: () => void;
    children: Snippet;
  };
  let { title, verb, destructive = false, check, action, onclose, children }: Props = $props();
  const task = new Task();
  let dialog = $state<FormDialog>();
  let body: HTMLElement;
  let button = $state<HTMLElement>();
  let isGone = false;
  onDestroy(() => (isGone = true));

  async function submit() {
    const failureTitle = `“${verb}” did not finish`;
    const isSound = check?.() ?? true;
    if (isSound && (await task.run(action))) return dialog?.close();
    // The dialog may have been cancelled while the server was being asked.
    if (isGone) return void attempt(failureTitle, () => Promise.reject(task.error));
    await tick();
    (body.querySelector<HTMLElement>('[aria-invalid="true"]') ?? button)?.focus();
  }
</script>

<FormDialog
  bind:this={dialog}
  {title}
  {onclose}
  onsubmit={() => {
    void submit();
    return false;
  }}
>
  <div class="stack" bind:this={body}>{@render children()}</div>
  <Failure error={task.error} />
  {#snippet actions()}
    <button
      class={['button', destructive ? 'destructive' : 'primary']}
      disabled={task.isBusy}
      bind:this={button}
    >
      {verb}
    </button>
  {/snippet}
</FormDialog>
