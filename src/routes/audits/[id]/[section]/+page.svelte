<script lang="ts">
  import SectionPage from '$lib/ui/audit/SectionPage.svelte';

  let { data } = $props();
</script>

<SectionPage section={data.section} />
