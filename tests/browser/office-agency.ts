// An agency on a real server, and its people's doings through the API.
import { randomUUID } from 'node:crypto';
import { expect, type Page } from '@playwright/test';
import { pglite } from '../support/databases.js';
import { browser, join, setUpAgency } from '../support/people.js';
import { startServer } from '../support/server.js';
import { sampleAudit, test as base } from './app.js';

async function openAgency() {
  const database = await pglite();
  const server = await startServer(database);
  const visitor = () => browser(fetch, server.url);
  const administrator = await setUpAgency(visitor(), server.setUpCode);
  return {
    url: server.url,
    visitor,
    administrator,
    hire: (role: string, name?: string) => join(visitor(), administrator, role, name),
    close: () => server.stop().then(database.remove)
  };
}

export const test = base.extend<object, { agency: Awaited<ReturnType<typeof openAgency>> }>({
  agency: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const agency = await openAgency();
      await use(agency);
      await agency.close();
    },
    { scope: 'worker', timeout: 120_000 }
  ],
  baseURL: ({ agency }, use) => use(agency.url)
});

/** Opens a page with this person's session. */
export async function visitAs(page: Page, { cookie }, path: string) {
  const [name, value] = cookie.split(/=(.*)/);
  await page.context().addCookies([{ name, value, url: new URL(page.url()).origin }]);
  await page.goto(path);
}

/** The sample house on this person's tablet. Each call of `push` sends one more revision. */
export function tabletAudit(person, name: string) {
  const auditId = randomUUID();
  return {
    path: `/office/audits/${auditId}`,
    async push({ clientName = 'Client', submit = false, deleted = false } = {}) {
      const request = { params: { auditId }, query: { userId: person.account.userId } };
      const ancestors = await person.call('head', request).then(
        ({ head }) => [head.revisionId],
        (error) => (expect(error.code).toBe('notFound'), [])
      );
      const document = { ...sampleAudit(), id: auditId, name, job: { clientName } };
      const content = { document, deleted, conflicts: [] };
      await person.call('push', {
        ...request,
        body: { revisionId: randomUUID(), ancestors, content, submit }
      });
    }
  };
}
