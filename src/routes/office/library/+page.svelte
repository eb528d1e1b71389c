<script lang="ts">
  import LibraryPage from '$lib/ui/office/library/LibraryPage.svelte';
</script>

<LibraryPage />
