// Whether the browser has promised to keep the app's data, and how much room it takes.

export const persistence = $state<{
  /** Undefined until the browser answers. A page that is not served securely cannot ask. */
  answer?: 'granted' | 'refused' | 'unavailable';
  usedBytes?: number;
  quotaBytes?: number;
}>({});

export async function askForPersistence(): Promise<void> {
  try {
    // Safari can be asked from 15.2, but gives an estimate only from 17.
    const { usage, quota } = (await navigator.storage.estimate?.()) ?? {};
    Object.assign(persistence, { usedBytes: usage, quotaBytes: quota });
    persistence.answer = (await navigator.storage.persist()) ? 'granted' : 'refused';
  } catch {
    persistence.answer = 'unavailable';
  }
}

export const PERSISTENCE_TEXT = {
  granted: 'The browser has agreed to keep your data',
  refused: 'The browser may clear your data if space runs low',
  unavailable: 'The browser cannot be asked to keep your data'
};

export const sizeText = (bytes: number): string =>
  bytes >= 1e9 ? `${(bytes / 1e9).toFixed(1)}\u00a0GB` : `${Math.max(0.1, bytes / 1e6).toFixed(1)}\u00a0MB`;
