import * as z from 'zod';
import { id } from '../content.js';
import { done, ROLES, time, words, type Route } from './route.js';

export const LEAST_PASSWORD_LENGTH = 10;
export const MOST_PASSWORD_LENGTH = 128;

const role = z.enum(ROLES);
const name = words(200).min(1);
const email = z.string().trim().toLowerCase().max(254).check(z.email('must be an email address'));
const newPassword = z.string().min(LEAST_PASSWORD_LENGTH).max(MOST_PASSWORD_LENGTH);
const token = z.string().max(200);
const deviceName = words(200).optional().describe('How this device appears to an administrator.');
const ofUser = z.object({ userId: id });

const account = z
  .object({ userId: id, name: z.string(), email: z.string(), role, agencyId: id, agencyName: z.string() })
  .meta({ id: 'Account' });
export type Account = z.output<typeof account>;

const link = z.object({
  path: z.string().describe("To follow the server's address. It works once, and is not shown again."),
  expiresAt: time
});

export const accountRoutes = {
  setUp: {
    method: 'POST',
    path: '/api/setup',
    summary: 'Create an agency and its first administrator, with the code that the server printed',
    access: 'anyone',
    body: z.object({ code: token, agencyName: name, name, email, password: newPassword, deviceName }),
    response: account
  },
  signIn: {
    method: 'POST',
    path: '/api/session',
    summary: 'Sign in, and get a session cookie',
    access: 'anyone',
    body: z.object({ email, password: z.string().max(MOST_PASSWORD_LENGTH), deviceName }),
    response: account
  },
  account: {
    method: 'GET',
    path: '/api/session',
    summary: 'Who is signed in',
    access: 'auditor',
    response: account
  },
  signOut: { method: 'DELETE', path: '/api/session', summary: 'Sign out', access: 'auditor', response: done },
  readLink: {
    method: 'POST',
    path: '/api/links/read',
    summary: 'What an invitation or a password link is for',
    access: 'anyone',
    body: z.object({ token }),
    response: z.object({ kind: z.enum(['invitation', 'reset']), agencyName: z.string(), email: z.string() })
  },
  useLink: {
    method: 'POST',
    path: '/api/links/use',
    summary: 'Accept an invitation or set a new password, and sign in',
    access: 'anyone',
    body: z.object({
      token,
      name: name.optional().describe('Needed for an invitation.'),
      password: newPassword,
      deviceName
    }),
    response: account
  },
  people: {
    method: 'GET',
    path: '/api/people',
    summary: "The agency's people",
    access: 'reviewer',
    response: z.object({
      people: z.array(z.object({ id, name: z.string(), email: z.string(), role, disabled: z.boolean() }))
    })
  },
  changePerson: {
    method: 'PUT',
    path: '/api/people/:userId',
    summary: 'Change a role, or disable an account',
    access: 'administrator',
    params: ofUser,
    body: z.object({ role, disabled: z.boolean() }),
    response: done
  },
  resetPassword: {
    method: 'POST',
    path: '/api/people/:userId/reset',
    summary: 'Make a link that sets a new password',
    access: 'administrator',
    params: ofUser,
    response: link
  },
  invitations: {
    method: 'GET',
    path: '/api/invitations',
    summary: 'Invitations that are still open',
    access: 'administrator',
    response: z.object({ invitations: z.array(z.object({ id, email: z.string(), role, expiresAt: time })) })
  },
  invite: {
    method: 'POST',
    path: '/api/invitations',
    summary: 'Make a link that creates an account',
    access: 'administrator',
    body: z.object({ email, role }),
    response: link
  },
  withdrawInvitation: {
    method: 'DELETE',
    path: '/api/invitations/:invitationId',
    summary: 'Withdraw an invitation',
    access: 'administrator',
    params: z.object({ invitationId: id }),
    response: done
  },
  devices: {
    method: 'GET',
    path: '/api/devices',
    summary: 'Signed-in devices: your own, or for an administrator all in the agency',
    access: 'auditor',
    response: z.object({
      devices: z.array(
        z.object({
          id,
          userId: id,
          name: z.string(),
          signedInAt: time,
          renewedAt: time.describe('When it was last used, to within a day.'),
          isThis: z.boolean()
        })
      )
    })
  },
  signOutDevice: {
    method: 'DELETE',
    path: '/api/devices/:deviceId',
    summary: 'Sign out one of those devices',
    access: 'auditor',
    params: z.object({ deviceId: id }),
    response: done
  }
} as const satisfies Record<string, Route>;
