<!-- One year's index for one fuel. The years are stored as one run, with no gaps. -->
<script lang="ts">
  import { FUEL_LABELS, type Fuel } from '$lib/engine/fuels.js';
  import { librarySpec } from '$lib/engine/library/library-spec.js';
  import NumberInput from '../forms/NumberInput.svelte';
  import { numberText } from '../forms/parse-number.js';
  import { parseQuantity } from '../forms/parse-quantity.js';
  import CellFrame from './CellFrame.svelte';
  import { NumberDraft } from './number-draft.svelte.js';
  import { getOpenLibrary } from './open-library.svelte.js';

  const { label, limits } = librarySpec.fields.fuels.fields.naturalGas.fields.priceIndices;

  let { fuel, index }: { fuel: Fuel; index: number } = $props();
  const library = getOpenLibrary();
  const series = $derived(library.document.fuels?.[fuel]?.priceIndices ?? []);
  const lastIndex = $derived(series.at(-1) ?? 1);

  const draft = new NumberDraft({
    get: () => series[index],
    set(value) {
      const earlier = Array.from({ length: index }, (_, year) => series[year] ?? lastIndex);
      const next =
        value === undefined ? series.slice(0, index) : [...earlier, value, ...series.slice(index + 1)];
      library.set(['library', 'fuels', fuel, 'priceIndices'], next.length > 0 ? next : undefined);
    },
    read(text) {
      const reading = parseQuantity(text);
      if (!('value' in reading)) return reading;
      if (reading.value === undefined)
        return index < series.length - 1 ? { doubt: 'is needed, as later years follow' } : reading;
      return reading.value < limits[0] || reading.value > limits[1]
        ? { doubt: `must be from ${limits.join(' to ')}` }
        : reading;
    }
  });
</script>

<CellFrame
  label="{FUEL_LABELS[fuel]}, year {index + 1}"
  state={draft.doubt ? 'invalid' : index < series.length ? undefined : 'assumed'}
  message={draft.doubt}
>
  {#snippet children(attributes)}
    <NumberInput
      spec={{ label, limits }}
      control={{ ...attributes, onfocusout: () => draft.end() }}
      placeholder={numberText(lastIndex)}
      bind:text={draft.text}
    />
  {/snippet}
</CellFrame>
