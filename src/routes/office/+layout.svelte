<script lang="ts">
  import OfficeFrame from '$lib/ui/office/OfficeFrame.svelte';

  let { children } = $props();
</script>

<OfficeFrame {children} />
