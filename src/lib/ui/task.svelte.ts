/** Something that the user asks of the server, one at a time, whose failure is shown where it was asked. */
export class Task {
  isBusy = $state(false);
  error = $state.raw<unknown>();

  /** Resolves to whether it was done. */
  async run(action: () => Promise<unknown>): Promise<boolean> {
    if (this.isBusy) return false;
    this.isBusy = true;
    this.error = undefined;
    try {
      await action();
      return true;
    } catch (error) {
      this.error = error;
      return false;
    } finally {
      this.isBusy = false;
    }
  }
}
