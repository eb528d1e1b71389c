// A whole IndexedDB as JSON, through the browser's own API, so that none of Sillbox's storage code has a hand in it.

export interface Dump {
  readonly name: string;
  readonly version: number;
  readonly stores: readonly {
    readonly name: string;
    readonly keyPath: string | string[] | null;
    readonly indexes: readonly Pick<IDBIndex, 'name' | 'keyPath' | 'multiEntry' | 'unique'>[];
    /** An ArrayBuffer is written as `{ base64 }`. */
    readonly rows: readonly unknown[];
  }[];
}

const outcomeOf = <T>(request: IDBRequest<T>) =>
  new Promise<T>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

const encoded = (_key: string, value: unknown) =>
  value instanceof ArrayBuffer ? { base64: Buffer.from(value).toString('base64') } : value;

export async function dumpOf(factory: IDBFactory): Promise<Dump> {
  const db = await outcomeOf(factory.open('sillbox'));
  const stores = [];
  for (const name of db.objectStoreNames) {
    const store = db.transaction(name).objectStore(name);
    const indexes = [...store.indexNames].map((index) => {
      const { name, keyPath, multiEntry, unique } = store.index(index);
      return { name, keyPath, multiEntry, unique };
    });
    const rows = JSON.parse(JSON.stringify(await outcomeOf(store.getAll()), encoded));
    stores.push({ name, keyPath: store.keyPath, indexes, rows });
  }
  db.close();
  return { name: db.name, version: db.version, stores };
}

/** It refers to nothing outside itself, so that Playwright can run it in a page. */
export function load({ name, version, stores }: Dump, factory = indexedDB): Promise<void> {
  return new Promise((resolve, reject) => {
    const request = factory.open(name, version);
    request.onupgradeneeded = () => {
      for (const { name, keyPath, indexes, rows } of stores) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const { name, keyPath, ...options } of indexes) store.createIndex(name, keyPath, options);
        const decoded = JSON.parse(JSON.stringify(rows), (_key, value) =>
          value?.base64 ? Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0)).buffer : value
        );
        for (const row of decoded) store.add(row);
      }
    };
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}

/** As a later release might leave it: at a higher version, and without an index that this one has. */
export const fromNewerRelease = (dump: Dump): Dump => ({
  ...dump,
  version: 9990,
  stores: dump.stores.map((store) => ({ ...store, indexes: store.indexes.slice(1) }))
});
