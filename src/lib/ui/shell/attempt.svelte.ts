import { messageOf } from '../error-message.js';

/** The last action that failed, which `Alerts` shows on whatever page is open. */
export const lastFailure = $state<{ title?: string; message?: string }>({});

/** What was last done, which `Alerts` shows until it is dismissed or the page changes. */
export const lastDone = $state<{ message?: string; undo?: () => unknown }>({});

export function announce(message: string | undefined, undo?: () => unknown): void {
  Object.assign(lastDone, { message, undo });
}

/** For a failure that nothing was waiting for, which would otherwise look like a button that does nothing. */
export function reportFault(error: unknown): void {
  lastFailure.title = 'Something went wrong';
  lastFailure.message = `The last step may not have finished. Your entries are not affected.\n${messageOf(error)}`;
}

/** Runs something that the auditor asked for, and tells them if it fails. Resolves to whether it worked. */
export async function attempt(failureTitle: string, action: () => Promise<unknown>): Promise<boolean> {
  lastFailure.title = undefined;
  announce(undefined);
  try {
    await action();
    return true;
  } catch (error) {
    lastFailure.title = failureTitle;
    lastFailure.message = messageOf(error);
    return false;
  }
}
