import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { DATABASES } from '../support/databases.js';
import { PASSWORD, setUpAgency } from '../support/people.js';
import { refused, serverOn } from './harness.js';
import { as } from './requests.js';

const tokenOf = ({ path }) => path.split('#')[1];
const signIn = (visitor, { account: { email } }, password = PASSWORD, deviceName) =>
  visitor.call('signIn', { body: { email, password, deviceName } });
const worked = async (calls) =>
  (await Promise.allSettled(calls)).filter(({ status }) => status === 'fulfilled').length;

describe.each(DATABASES)('on $name', ({ create }) => {
  const host = serverOn(create);
  const use = (token, password = PASSWORD) =>
    host.visitor().call('useLink', { body: { token, name: 'New', password } });
  const expire = (table) => host.sql(`update ${table} set expires_at = now() - interval '1 second'`);
  const invite = async (administrator, email = `${randomUUID()}@example.org`) =>
    tokenOf(await administrator.call('invite', { body: { email, role: 'reviewer' } }));

  test('a set-up code works once, however it is typed, and ends the other codes', async () => {
    const [code, other] = [await host.server.issueSetUpCode(), await host.server.issueSetUpCode()];
    expect((await host.visitor().call('health')).awaitsSetUp).toBe(true);
    const typed = code.toLowerCase().replaceAll('-', ' ');
    expect(await worked([typed, typed].map((each) => setUpAgency(host.visitor(), each)))).toBe(1);
    for (const each of [code, other, ''])
      await refused(setUpAgency(host.visitor(), each), 'wrongCredentials', 'set-up code');
    expect((await host.visitor().call('health')).awaitsSetUp).toBe(false);
  });

  test("none of better-auth's own routes is served", async () => {
    for (const path of ['sign-up/email', 'sign-in/email', 'update-user'])
      expect((await host.visitor().send(`/api/auth/${path}`, { method: 'POST' })).status).toBe(404);
  });

  test('an invitation works once, for its role, and not after it is replaced or withdrawn', async () => {
    const administrator = await host.newAgency();
    const email = `${randomUUID()}@example.org`;
    const replaced = await invite(administrator, email);
    const token = await invite(administrator, ` ${email.toUpperCase()} `);
    await refused(use(replaced), 'wrongCredentials');
    await refused(use(token, 'short'), 'invalid', 'password must have at least 10');
    await refused(host.visitor().call('useLink', { body: { token, password: PASSWORD } }), 'invalid', 'name');
    expect(await worked([use(token), use(token)])).toBe(1);
    expect((await administrator.call('people')).people).toContainEqual(
      expect.objectContaining({ email, role: 'reviewer' })
    );
    await refused(invite(administrator, email), 'invalid', 'already has an account');

    const withdrawn = await invite(administrator);
    const [{ id }] = (await administrator.call('invitations')).invitations;
    await administrator.call('withdrawInvitation', { params: { invitationId: id } });
    await refused(use(withdrawn), 'wrongCredentials');
  });

  test("an invitation cannot take over another agency's account", async () => {
    const [ours, theirs] = [await host.newAgency(), await host.newAgency()];
    await refused(
      use(await invite(ours, theirs.account.email), 'another password'),
      'invalid',
      'already has'
    );
    expect(await signIn(host.visitor(), theirs)).toEqual(theirs.account);
  });

  test('codes, links and sessions expire, and a session that is used is renewed', async () => {
    const administrator = await host.newAgency();
    const code = await host.server.issueSetUpCode();
    const tokens = [
      await invite(administrator),
      tokenOf(await administrator.call('resetPassword', { params: as(administrator) }))
    ];
    const hours = await host.sql(
      `select kind, round(extract(epoch from max(expires_at) - now()) / 3600)::int as left from passes group by 1`
    );
    expect(Object.fromEntries(hours.map(({ kind, left }) => [kind, left]))).toEqual({
      setUp: 24,
      invitation: 168,
      reset: 24
    });
    await expire('passes');
    await refused(setUpAgency(host.visitor(), code), 'wrongCredentials');
    for (const token of tokens) await refused(use(token), 'wrongCredentials', 'expired');

    await host.sql(`update sessions set expires_at = now() + interval '1 day'`);
    expect((await administrator.send('/api/session')).headers.get('set-cookie')).toContain(
      `Max-Age=${30 * 86_400}`
    );
    await expire('sessions');
    await refused(administrator.call('account'), 'signedOut');
  });

  test('a password link works once, and ends the old password and its sessions', async () => {
    const administrator = await host.newAgency();
    const auditor = await host.newPerson(administrator, 'auditor');
    const token = tokenOf(await administrator.call('resetPassword', { params: as(auditor) }));
    expect(await use(token, 'another password')).toEqual(auditor.account);
    await refused(use(token), 'wrongCredentials');
    await refused(auditor.call('account'), 'signedOut');
    await refused(signIn(auditor, auditor), 'wrongCredentials');
    expect(await signIn(auditor, auditor, 'another password')).toEqual(auditor.account);
  });

  test('disabling ends sessions and links, and a new role holds at once', async () => {
    const administrator = await host.newAgency();
    const person = await host.newPerson(administrator, 'reviewer');
    const params = as(person);
    const change = (disabled) =>
      administrator.call('changePerson', { params, body: { role: 'auditor', disabled } });
    await change(false);
    await refused(person.call('people'), 'forbidden');
    const token = tokenOf(await administrator.call('resetPassword', { params }));
    await change(true);
    await refused(person.call('account'), 'signedOut');
    await refused(use(token), 'wrongCredentials');
    await refused(signIn(person, person), 'forbidden', 'disabled');
    expect((await administrator.call('devices')).devices).toHaveLength(1);
    await change(false);
    expect((await signIn(person, person)).role).toBe('auditor');
  });

  test('an agency keeps an administrator, even when two remove each other at once', async () => {
    const first = await host.newAgency();
    const change = (by, whom, role, disabled = false) =>
      by.call('changePerson', { params: as(whom), body: { role, disabled } });
    await refused(change(first, first, 'reviewer'), 'invalid', 'at least one');
    await refused(change(first, first, 'administrator', true), 'invalid', 'at least one');
    const second = await host.newPerson(first, 'administrator');
    expect(await worked([change(first, second, 'auditor'), change(second, first, 'auditor')])).toBe(1);
  });

  test("a lost tablet is signed out, and its owner's other devices are not", async () => {
    const administrator = await host.newAgency();
    const auditor = await host.newPerson(administrator, 'auditor');
    const tablet = host.visitor();
    await signIn(tablet, auditor, PASSWORD, 'Van 2’s iPad 100%');
    const { devices } = await administrator.call('devices');
    const deviceId = devices.find(({ name }) => name === 'Van 2’s iPad 100%').id;
    await administrator.call('signOutDevice', { params: { deviceId } });
    await refused(tablet.call('account'), 'signedOut');
    expect((await auditor.call('devices')).devices).toMatchObject([{ isThis: true }]);
  });

  test('an account gets ten guesses from anywhere, even at once, until the limit lapses', async () => {
    const person = await host.newAgency();
    const codes = await Promise.all(
      Array.from({ length: 12 }, () =>
        signIn(host.visitor(), person, 'a wrong guess').catch(({ code }) => code)
      )
    );
    expect(codes.filter((code) => code === 'wrongCredentials')).toHaveLength(10);
    await refused(signIn(host.visitor(), person), 'tooManyAttempts', '15 minutes');
    expect(await person.call('account')).toEqual(person.account);
    await expire('attempts');
    expect(await signIn(host.visitor(), person)).toEqual(person.account);
  });

  test('a network address gets a hundred guesses', async () => {
    const guess = (visitor) => visitor.call('readLink', { body: { token: 'guess' } });
    const visitor = host.visitor();
    for (let count = 0; count < 100; count++) await refused(guess(visitor), 'wrongCredentials');
    await refused(guess(visitor), 'tooManyAttempts');
    await refused(guess(host.visitor()), 'wrongCredentials');
  });
});
