<script lang="ts">
  import AuditPage from '$lib/ui/office/audit/AuditPage.svelte';

  let { params } = $props();
</script>

{#key params.auditId}<AuditPage auditId={params.auditId} />{/key}
