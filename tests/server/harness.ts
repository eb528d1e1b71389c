// The agency server in this process, with no port.
import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect } from 'vitest';
import { startAgencyServer } from '../../src/lib/server/agency-server.js';
import { browser, join, setUpAgency } from '../support/people.js';
import { silent } from '../support/databases.js';

/** Call it in a `describe`. The server runs for all of its tests, which keep apart by each having an agency. */
export function serverOn(create, log = silent) {
  let database;
  const self = {
    visitor: (address = randomUUID()) => browser((request) => self.server.answer(request, address)),
    newAgency: async (name) => setUpAgency(self.visitor(), await self.server.issueSetUpCode(), name),
    newPerson: (administrator, role, name) => join(self.visitor(), administrator, role, name),
    sql: async (text, ...values) => (await self.connection.executeSql(text, values)).rows,
    /** `meanwhile` runs while the server is down. */
    async restart(meanwhile) {
      await self.server.stop();
      await meanwhile();
      self.server = await startAgencyServer(self.connection, log);
    }
  };
  beforeAll(async () => {
    database = await create();
    self.connection = await database.open();
    self.server = await startAgencyServer(self.connection, log);
  }, 120_000);
  afterAll(async () => {
    await self.server.stop();
    await self.connection.close();
    await database.remove();
  });
  return self;
}

export const refused = (call, code, words = '') =>
  expect(call).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
