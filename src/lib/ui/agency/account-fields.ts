// What the forms for signing in, setting up and joining ask for.
import { accountRoutes, LEAST_PASSWORD_LENGTH, MOST_PASSWORD_LENGTH } from '$lib/sync/api/accounts.js';

interface AccountField {
  readonly label: string;
  readonly help?: string;
  readonly input: {
    readonly type?: 'email' | 'password';
    readonly autocomplete: AutoFill;
    readonly autocapitalize?: 'none' | 'characters';
    readonly maxlength?: number;
  };
  fault(text: string): string | false;
}

const needed = (fault: string) => (text: string) => !text.trim() && fault;
const VERBATIM = { autocapitalize: 'none', autocorrect: 'off', spellcheck: false } as const;

const FIELDS = {
  code: {
    label: 'Set-up code',
    help: 'The server printed it when it started.',
    input: { ...VERBATIM, autocomplete: 'one-time-code', autocapitalize: 'characters', maxlength: 200 },
    fault: needed('Enter the set-up code that the server printed.')
  },
  agencyName: {
    label: 'Agency name',
    input: { autocomplete: 'organization', maxlength: 200 },
    fault: needed("Enter your agency's name.")
  },
  name: {
    label: 'Your name',
    help: 'Others see it beside your changes.',
    input: { autocomplete: 'name', maxlength: 200 },
    fault: needed('Enter your name.')
  },
  email: {
    label: 'Email',
    input: { ...VERBATIM, type: 'email', autocomplete: 'username' },
    fault: (text) =>
      !accountRoutes.signIn.body.shape.email.safeParse(text).success &&
      'Enter an email address, such as name@example.org.'
  },
  password: {
    label: 'Password',
    input: { ...VERBATIM, type: 'password', autocomplete: 'current-password' },
    fault: (text) =>
      text.length > MOST_PASSWORD_LENGTH
        ? `A password has at most ${MOST_PASSWORD_LENGTH} characters.`
        : !text && 'Enter your password.'
  },
  newPassword: {
    label: 'New password',
    help: `At least ${LEAST_PASSWORD_LENGTH} characters. A few unrelated words make a good one.`,
    input: { ...VERBATIM, type: 'password', autocomplete: 'new-password' },
    fault: ({ length }) =>
      (length < LEAST_PASSWORD_LENGTH || length > MOST_PASSWORD_LENGTH) &&
      `The password needs ${LEAST_PASSWORD_LENGTH} to ${MOST_PASSWORD_LENGTH} characters, and has ${length}.`
  }
} satisfies Record<string, AccountField>;

export type FieldName = keyof typeof FIELDS;
export const ACCOUNT_FIELDS: Readonly<Record<FieldName, AccountField>> = FIELDS;

export type Entries = Record<FieldName, string>;
