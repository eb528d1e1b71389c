/** A reporter for both test runners. Under FORBID_SKIPS, which `.ci/run` sets, a skipped test fails the run. */
export default class Skips {
  private readonly names: string[] = [];

  private fails(): boolean {
    if (!process.env.FORBID_SKIPS || this.names.length === 0) return false;
    console.error(`No test may be skipped here, but these were:\n${this.names.join('\n')}`);
    return true;
  }

  /** Vitest's. */
  onTestRunEnd(modules) {
    for (const { children } of modules)
      for (const { fullName } of children.allTests('skipped')) this.names.push(fullName);
    if (this.fails()) process.exitCode = 1;
  }

  /** Playwright's, as is the next. */
  onTestEnd({ title }, { status }) {
    if (status === 'skipped') this.names.push(title);
  }

  onEnd() {
    return this.fails() ? { status: 'failed' } : undefined;
  }
}
