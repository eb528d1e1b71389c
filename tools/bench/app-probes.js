// These run in the page or its worker, so each stands alone. A task queued from a frame callback follows the paint.

/** Sets `firstRow` to the time until a row of the list is painted, from the last tap or else from navigation. */
export function timeFirstRow() {
  let start = 0;
  addEventListener('pointerup', (event) => (start = event.timeStamp), { once: true });
  globalThis.firstRow = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('[aria-label="Audits"] li')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}

/** After `selectFirstDigit`, `painted` is the time from the next key to a new running package on screen. */
export function timeEdits() {
  const running = document.querySelector('[aria-label="Running package"]');
  let start;
  addEventListener('keydown', (event) => (start = event.timeStamp), true);
  return {
    selectFirstDigit() {
      document.activeElement.setSelectionRange(0, 1);
      const before = running.textContent;
      this.painted = new Promise((resolve, reject) => {
        const observer = new MutationObserver(() => {
          if (running.textContent === before || !running.textContent.includes('SIR')) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        });
        observer.observe(running, { childList: true, characterData: true, subtree: true });
        setTimeout(() => reject(new Error('The edit did not change the package.')), 10_000);
      });
    }
  };
}

/** `take` gives the time that the worker has spent answering since it was last called. */
export function timeWorker() {
  const post = self.postMessage.bind(self);
  const { get: dataOf } = Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data');
  let [start, busyMs] = [undefined, 0];
  // A listener added now would run only after the answer is sent, so the clock starts when the request is read.
  Object.defineProperty(MessageEvent.prototype, 'data', {
    get() {
      start ??= performance.now();
      return dataOf.call(this);
    }
  });
  self.postMessage = (...message) => {
    post(...message);
    busyMs += performance.now() - start;
    start = undefined;
  };
  return {
    take() {
      const taken = busyMs;
      busyMs = 0;
      return taken;
    }
  };
}

/** Stores copies of the device's one audit, each with a client and an address. */
export async function copyAudit(copies) {
  const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const transaction = (await answer(indexedDB.open('sillbox'))).transaction(
    ['audits', 'summaries'],
    'readwrite'
  );
  const [audits, summaries] = ['audits', 'summaries'].map((name) => transaction.objectStore(name));
  const [[audit], [summary]] = [await answer(audits.getAll()), await answer(summaries.getAll())];
  for (let copy = 1; copy <= copies; copy++) {
    const id = crypto.randomUUID();
    const shown = {
      name: `Audit ${copy}`,
      client: `Client ${copy}`,
      address: `${copy} Main Street, St. Louis, MO`
    };
    const searchText = Object.values(shown).join(' ').toLowerCase();
    audits.put({ ...audit, id, document: { ...audit.document, id, name: shown.name } });
    summaries.put({ ...summary, id, ...shown, searchText, updatedAt: summary.updatedAt - copy });
  }
  await new Promise((resolve) => (transaction.oncomplete = resolve));
}
