<script lang="ts">
  import AuditsPage from '$lib/ui/office/audits/AuditsPage.svelte';
</script>

<AuditsPage />
