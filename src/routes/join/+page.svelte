<script lang="ts">
  import JoinPage from '$lib/ui/agency/JoinPage.svelte';
</script>

<JoinPage />
