import { wrap, type Endpoint, type Remote } from 'comlink';

export type WorkerHandle = Endpoint & { terminate(): void };

/** A worker that the system kills raises no event, so a silence this long is taken for a crash. */
export const SILENCE_LIMIT_MS = 20_000;

class WorkerStopped extends Error {
  constructor() {
    super('The calculator stopped unexpectedly.');
  }
}

/** One worker, from its start until it stops. */
class Connection<Api> {
  stopped = false;
  private readonly remote: Remote<Api>;
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(private readonly worker: WorkerHandle) {
    this.remote = wrap<Api>(worker);
    for (const event of ['error', 'messageerror']) worker.addEventListener(event, () => this.stop());
  }

  async call<T>(request: (api: Remote<Api>) => T): Promise<Awaited<T>> {
    let abandon: (error: Error) => void = () => {};
    const abandoned = new Promise<never>((_, reject) => (abandon = reject));
    const timer = setTimeout(() => this.stop(), SILENCE_LIMIT_MS);
    this.waiting.add(abandon);
    try {
      return await Promise.race([request(this.remote), abandoned]);
    } finally {
      clearTimeout(timer);
      this.waiting.delete(abandon);
    }
  }

  private stop(): void {
    this.stopped = true;
    this.worker.terminate();
    for (const abandon of this.waiting) abandon(new WorkerStopped());
  }
}

/**
 * Makes calls on a worker that is started when first needed. Every call settles: if the worker stops, the call
 * is made once more on a new one, and then fails. Requests must therefore be safe to repeat.
 */
export function workerClient<Api>(start: () => WorkerHandle) {
  let connection: Connection<Api> | undefined;
  const connected = () =>
    connection?.stopped === false ? connection : (connection = new Connection(start()));
  return async <T>(request: (api: Remote<Api>) => T): Promise<Awaited<T>> => {
    try {
      return await connected().call(request);
    } catch (error) {
      if (error instanceof WorkerStopped) return await connected().call(request);
      throw error;
    }
  };
}
