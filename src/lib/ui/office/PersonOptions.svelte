<!-- People as a select's options. Namesakes are told apart by their email addresses. -->
<script lang="ts">
  import type { Person } from './office.js';

  let { people }: { people: readonly Person[] } = $props();
  const hasNamesake = ({ id, name }: Person) =>
    people.some((other) => other.name === name && other.id !== id);
</script>

{#each people as person (person.id)}
  <option value={person.id}>{hasNamesake(person) ? `${person.name} (${person.email})` : person.name}</option>
{/each}
