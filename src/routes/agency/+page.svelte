<script lang="ts">
  import AgencyPage from '$lib/ui/agency/AgencyPage.svelte';
</script>

<AgencyPage />
