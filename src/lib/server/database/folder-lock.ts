// PGlite has no lock of its own, and two processes in one folder would ruin it.
import { linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../engine/input-error.js';

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

/** In a container, a server that restarts often gets the id that it had before. */
function isAnotherLiveProcess(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Takes over from a process that has died. Returns the function that unlocks. */
export function lockFolder(folder: string): () => void {
  const path = join(folder, 'lock');
  // Linking makes the file appear with its contents, or not at all.
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, `${process.pid}\n`);
  try {
    for (;;) {
      try {
        linkSync(draft, path);
        return () => rmSync(path, { force: true });
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw error;
      }
      const pid = Number(readFileSync(path, 'utf8'));
      if (isAnotherLiveProcess(pid)) {
        throw new InputError(
          `${folder} is in use by process ${pid}. Stop it, or choose another folder with --data. If that process is not Sillbox, delete ${path}.`
        );
      }
      rmSync(path, { force: true });
    }
  } finally {
    rmSync(draft);
  }
}
