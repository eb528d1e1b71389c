<script lang="ts">
  import TotalsPage from '$lib/ui/office/totals/TotalsPage.svelte';
</script>

<TotalsPage />
