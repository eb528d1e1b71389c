import { messageOf } from '../error-message.js';

/** The last action that failed, which `Alerts` shows on whatever page is open. */
export const lastFailure = $state<{ title?: string; message?: string }>({});

/** What was last done, which `Alerts` shows until it is dismissed or the page changes. */
export const lastDone = $state<{ message?: string; undo?: () => unknown }>({});

export function announce(message: string | undefined, undo?: () => unknown): void {
  Object.assign(lastDone, { message, undo });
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
