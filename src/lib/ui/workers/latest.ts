/**
 * Runs one job at a time, on the newest input only. An answer is delivered only if no newer input has come, so
 * fast typing builds no backlog and an old answer never replaces a new one. The job must not reject.
 */
export function latestOnly<Input, Output>(
  job: (input: Input, isOvertaken: () => boolean) => Promise<Output>,
  deliver: (output: Output) => void
): (input: Input) => void {
  let next: { readonly input: Input } | undefined;
  let running = false;

  async function drain(): Promise<void> {
    running = true;
    while (next) {
      const { input } = next;
      next = undefined;
      const output = await job(input, () => next !== undefined);
      if (!next) deliver(output);
    }
    running = false;
  }

  return (input) => {
    next = { input };
    if (!running) void drain();
  };
}
