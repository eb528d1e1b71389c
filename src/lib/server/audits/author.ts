// Whose work a revision is. On a shared tablet, one person's edits may go up after another has signed in.
import { and, eq } from 'drizzle-orm';
import type { User } from '../accounts/auth.js';
import type { Db } from '../database/database.js';
import { users } from '../database/schema.js';

interface Person {
  readonly userId: string;
  readonly name: string;
}

export interface Author extends Person {
  /** Present if someone else sent the work. The author is then the sender's word, so both are recorded. */
  readonly sender?: Person;
}

export const creditTo = (name: string, senderName: string | null | undefined): string =>
  senderName ? `${name} (sent by ${senderName})` : name;

/** The caller, unless the push names a colleague. A restored server may not know that one, and takes the work anyway. */
export async function authorOf(db: Db, caller: User, authorId = caller.userId): Promise<Author> {
  if (authorId === caller.userId) return caller;
  const [author] = await db
    .select({ userId: users.id, name: users.name })
    .from(users)
    .where(and(eq(users.agencyId, caller.agencyId), eq(users.id, authorId)));
  return author ? { ...author, sender: caller } : caller;
}
