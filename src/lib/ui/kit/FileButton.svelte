<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';

  type Props = {
    label: string;
    icon?: typeof FolderOpen;
    multiple?: boolean;
    /** For pictures only: iPads grey out the endings that they do not know, .WX among them. */
    accept?: 'image/*';
    capture?: 'environment';
    onfiles: (files: File[]) => void;
  };
  let { label, icon: Icon = FolderOpen, multiple = false, accept, capture, onfiles }: Props = $props();

  function chosen({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    onfiles([...(input.files ?? [])]);
    // Otherwise choosing the same file again would raise no event.
    input.value = '';
  }
</script>

<label class="button">
  <Icon size={20} />{label}
  <input class="visually-hidden" type="file" {multiple} {accept} {capture} onchange={chosen} />
</label>
