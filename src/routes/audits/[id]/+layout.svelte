<script lang="ts">
  import AuditFrame from '$lib/ui/audit/AuditFrame.svelte';

  let { data, children } = $props();
</script>

{#key data.stored.id}<AuditFrame stored={data.stored} {children} />{/key}
