<!-- One side of the house. It is not a field of the audit, so it keeps its own text. -->
<script lang="ts">
  import FieldFrame from '../forms/FieldFrame.svelte';
  import NumberInput from '../forms/NumberInput.svelte';
  import { isUnfinished, parseQuantity, type Parsed } from '../forms/parse-quantity.js';

  const LIMITS = [4, 300] as const;

  type Props = { label: string; help: string; onchange: (feet: number | undefined) => void };
  let { label, help, onchange }: Props = $props();
  const spec = $derived({ label, help, unit: 'ft', limits: LIMITS });
  let text = $state('');
  let typing = $state(false);

  function read(text: string): Parsed<number> {
    const reading = parseQuantity(text, 'ft');
    const feet = 'value' in reading ? reading.value : undefined;
    return feet !== undefined && (feet < LIMITS[0] || feet > LIMITS[1])
      ? { doubt: `is not from ${LIMITS.join(' to ')} ft` }
      : reading;
  }

  const reading = $derived(read(text));
  const doubt = $derived('doubt' in reading && !(typing && isUnfinished(text, read)) && reading.doubt);

  function type(typed: string) {
    text = typed;
    typing = true;
    onchange('value' in reading ? reading.value : undefined);
  }
</script>

<FieldFrame
  {spec}
  state={doubt ? 'invalid' : undefined}
  messages={doubt ? [`${label} reads “${text}”, which ${doubt}.`] : []}
  understood={'value' in reading ? reading.understood : undefined}
>
  {#snippet children(control)}
    <NumberInput
      {spec}
      control={{ ...control, onfocusout: () => (typing = false) }}
      bind:text={() => text, type}
    />
  {/snippet}
</FieldFrame>
