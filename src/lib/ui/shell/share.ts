import { mount, unmount } from 'svelte';
import ShareDialog from './ShareDialog.svelte';

/** Offers a file to the system's share sheet. Resolves to whether it was saved or sent. */
export function share(file: File): Promise<boolean> {
  return new Promise((resolve) => {
    function ondone(wasShared: boolean) {
      void unmount(dialog);
      resolve(wasShared);
    }
    const dialog = mount(ShareDialog, { target: document.body, props: { file, ondone } });
  });
}
