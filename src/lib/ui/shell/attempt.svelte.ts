import { messageOf } from '../error-message.js';

/** The last action that failed, which `Alerts` shows on whatever page is open. */
export const lastFailure = $state<{ title?: string; message?: string }>({});

/** Runs something that the auditor asked for, and tells them if it fails. */
export async function attempt(failureTitle: string, action: () => Promise<unknown>): Promise<void> {
  lastFailure.title = undefined;
  try {
    await action();
  } catch (error) {
    lastFailure.title = failureTitle;
    lastFailure.message = messageOf(error);
  }
}
