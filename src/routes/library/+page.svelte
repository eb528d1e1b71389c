<script lang="ts">
  import LibrariesPage from '$lib/ui/library/LibrariesPage.svelte';
</script>

<LibrariesPage />
