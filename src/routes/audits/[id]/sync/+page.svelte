<script lang="ts">
  import AuditSyncPage from '$lib/ui/agency/AuditSyncPage.svelte';
</script>

<AuditSyncPage />
