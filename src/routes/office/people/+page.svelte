<script lang="ts">
  import PeoplePage from '$lib/ui/office/people/PeoplePage.svelte';
</script>

<PeoplePage />
