// Callers of the agency's API.
import { randomUUID } from 'node:crypto';
import { apiClient } from '../../src/lib/sync/api/client.js';

export const PASSWORD = 'correct horse battery';

/** A browser's way to a server: it keeps its cookie. `answer` takes a Request. */
export function browser(answer, origin = 'http://localhost') {
  const self = {
    cookie: '',
    async send(address, init = {}) {
      const headers = { ...init.headers, cookie: self.cookie };
      const response = await answer(new Request(origin + address, { ...init, headers }));
      const [set] = response.headers.getSetCookie();
      if (set) self.cookie = set.split(';')[0];
      return response;
    },
    call: apiClient((address, init) => self.send(address, init))
  };
  return self;
}

const anEmail = () => `${randomUUID()}@example.org`;

/** Signs this browser in as the administrator of a new agency. */
export async function setUpAgency(visitor, code, agencyName = 'Agency') {
  const body = { code, agencyName, name: 'Administrator', email: anEmail(), password: PASSWORD };
  return Object.assign(visitor, { account: await visitor.call('setUp', { body }) });
}

/** Signs this browser in as someone whom the administrator invites. */
export async function join(visitor, administrator, role, name = role) {
  const { path } = await administrator.call('invite', { body: { email: anEmail(), role } });
  const body = { token: path.split('#')[1], name, password: PASSWORD };
  return Object.assign(visitor, { account: await visitor.call('useLink', { body }) });
}
