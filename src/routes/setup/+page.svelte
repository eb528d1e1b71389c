<script lang="ts">
  import SetUpPage from '$lib/ui/agency/SetUpPage.svelte';
</script>

<SetUpPage />
