<script lang="ts">
  import BackupPage from '$lib/ui/backup/BackupPage.svelte';
</script>

<BackupPage />
