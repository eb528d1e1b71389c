import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
import type { SpreadsheetKind } from '$lib/formats/library/write.js';
import { download } from '../files.js';

export const libraryTitle = ({ name }: LibraryDocument): string => name?.trim() || 'Untitled library';

export async function exportLibrary(library: LibraryDocument, kind: SpreadsheetKind): Promise<void> {
  const { writeLibrary } = await import('$lib/formats/library/write.js');
  await download(writeLibrary(library, kind), libraryTitle(library), kind);
}
