import { wrap, type Endpoint, type Remote } from 'comlink';

export type WorkerHandle = Endpoint & { terminate(): void };

/** A worker that the system kills raises no event, so a silence this long is taken for a crash. */
export const SILENCE_LIMIT_MS = 20_000;

class WorkerStopped extends Error {}

/** One worker, from its start until it stops. */
class Connection<Api> {
  stopped = false;
  private readonly remote: Remote<Api>;
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(
    private readonly worker: WorkerHandle,
    private readonly ifStopped: string,
    private readonly silenceLimitMs: number
  ) {
    this.remote = wrap<Api>(worker);
    for (const name of ['error', 'messageerror'])
      worker.addEventListener(name, (event) => {
        // The callers are told. Left alone, it would also reach the page as a fault of its own.
        event.preventDefault();
        this.stop();
      });
  }

  async call<T>(request: (api: Remote<Api>) => T): Promise<Awaited<T>> {
    let abandon: (error: Error) => void = () => {};
    const abandoned = new Promise<never>((_, reject) => (abandon = reject));
    const timer = setTimeout(() => this.stop(), this.silenceLimitMs);
    this.waiting.add(abandon);
    try {
      return await Promise.race([request(this.remote), abandoned]);
    } finally {
      clearTimeout(timer);
      this.waiting.delete(abandon);
    }
  }

  stop(): void {
    this.stopped = true;
    this.worker.terminate();
    for (const abandon of this.waiting) abandon(new WorkerStopped(this.ifStopped));
  }
}

/**
 * Makes calls on a worker that is started when first needed. Every call settles: if the worker stops, the call
 * is made once more on a new one, and then fails. Requests must therefore be safe to repeat.
 */
export function workerClient<Api>(start: () => WorkerHandle) {
  let connection: Connection<Api> | undefined;
  const connected = () =>
    connection?.stopped === false
      ? connection
      : (connection = new Connection(start(), 'The calculator stopped unexpectedly.', SILENCE_LIMIT_MS));
  return async <T>(request: (api: Remote<Api>) => T): Promise<Awaited<T>> => {
    try {
      return await connected().call(request);
    } catch (error) {
      if (error instanceof WorkerStopped) return await connected().call(request);
      throw error;
    }
  };
}

/** Far longer than the calculator is given: many photos, or years of readings, take a slow tablet a while. */
const JOB_LIMIT_MS = 180_000;

/**
 * Makes each call on a worker of its own, which ends with the answer or on `signal`. It suits work that takes much
 * memory and is seldom asked for, and it never holds up the calculator.
 */
export const oneJobClient =
  <Api>(start: () => WorkerHandle, ifStopped: string) =>
  async <T>(request: (api: Remote<Api>) => T, signal?: AbortSignal): Promise<Awaited<T>> => {
    const connection = new Connection<Api>(start(), ifStopped, JOB_LIMIT_MS);
    signal?.addEventListener('abort', () => connection.stop());
    try {
      return await connection.call(request);
    } finally {
      connection.stop();
    }
  };
