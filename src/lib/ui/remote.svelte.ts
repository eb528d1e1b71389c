/** An answer from the server. It is asked for again whenever state that `ask` reads before it waits has changed. */
export class Remote<T> {
  value = $state.raw<T>();
  error = $state.raw<unknown>();
  isLoading = $state(true);
  private latest = 0;

  constructor(private readonly ask: () => Promise<T>) {
    $effect(() => void this.load(false));
  }

  /** Asks the same again. If that fails the last answer stays, and with it whatever was typed beside it. */
  readonly reload = (): Promise<void> => this.load(true);

  private async load(keepsValue: boolean): Promise<void> {
    const turn = ++this.latest;
    this.isLoading = true;
    const outcome = await this.ask().then(
      (value) => ({ value, error: undefined }),
      (error: unknown) => ({ value: keepsValue ? this.value : undefined, error })
    );
    if (turn === this.latest) Object.assign(this, outcome, { isLoading: false });
  }
}
