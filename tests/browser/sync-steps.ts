// What people do with an agency, through the screens.
import { expect } from '@playwright/test';
import { PASSWORD } from '../support/people.js';
import type { App } from './app.js';

export const stateOf = ({ page }: App) => page.getByRole('complementary', { name: 'Sync' });

export const signedIn = ({ page }: App) => page.getByRole('region', { name: 'Signed in' });

export async function fill(app: App, entries: Record<string, string>) {
  for (const [label, text] of Object.entries(entries)) await app.field(label).fill(text);
}

export async function setUp(app: App, code: string | undefined, agency: string, email: string) {
  await fill(app, {
    'Set-up code': code ?? '',
    'Agency name': agency,
    'Your name': 'Administrator',
    Email: email,
    'New password': PASSWORD
  });
  await app.press('Create the agency');
  await expect(signedIn(app)).toContainText(agency);
}

export async function signIn(app: App, email: string) {
  await fill(app, { Email: email, Password: PASSWORD });
  await app.press('Sign in');
  await expect(signedIn(app)).toContainText(email);
}

export const setOffline = ({ page }: App, isOffline: boolean) => page.context().setOffline(isOffline);

/** Starts a round as a connection that comes back does, wherever in the app the user is. */
export const nudge = ({ page }: App) => page.evaluate(() => void dispatchEvent(new Event('online')));

export const openOnlyAudit = (app: App) => app.audits.getByRole('link').click();
