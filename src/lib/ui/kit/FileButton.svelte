<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';

  type Props = { label: string; multiple?: boolean; onfiles: (files: File[]) => void };
  let { label, multiple = false, onfiles }: Props = $props();

  function chosen({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    onfiles([...(input.files ?? [])]);
    // Otherwise choosing the same file again would raise no event.
    input.value = '';
  }
</script>

<label class="button">
  <FolderOpen size={20} />{label}
  <!-- No `accept`: iPads grey out the endings that they do not know, .WX among them. -->
  <input class="visually-hidden" type="file" {multiple} onchange={chosen} />
</label>
