import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { Database } from '../../src/lib/storage/database.js';
import { noteSignIn } from '../../src/lib/sync/client/actions.js';
import { sync } from '../../src/lib/sync/client/sync.js';

/** A device of its own, signed in as this person. */
export async function tabletOf(person) {
  const indexedDB = new IDBFactory();
  const self = {
    indexedDB,
    db: new Database({ indexedDB, IDBKeyRange }),
    call: person?.call,
    sync: (options) => sync(self.db, self.call, options),
    stored: (id) => self.db.audits.get(id),
    restart() {
      self.db.close();
      self.db = new Database({ indexedDB, IDBKeyRange });
    },
    signIn({ call, account }) {
      self.call = call;
      return noteSignIn(self.db, account);
    }
  };
  if (person) await self.signIn(person);
  return self;
}

const HISTORY = ['marks', 'audits', 'revisions', 'years', 'photos', 'stations', 'libraries'];

/** Copies an agency's rows, and returns the function that puts them back, as restoring a disk image would. */
export async function snapshotOf({ executeSql }, agencyId, name = 'copy') {
  const copy = (table) => `${name}_${agencyId.replaceAll('-', '')}_${table}`;
  const own = `where agency_id = '${agencyId}'`;
  const each = (statement) => executeSql(HISTORY.map(statement).join(';'));
  await each(
    (table) =>
      `drop table if exists ${copy(table)}; create table ${copy(table)} as select * from ${table} ${own}`
  );
  const [{ seq, token }] = (await executeSql('select seq, token from agencies where id = $1', [agencyId]))
    .rows;
  return async () => {
    await each((table) => `delete from ${table} ${own}; insert into ${table} select * from ${copy(table)}`);
    await executeSql('update agencies set seq = $1, token = $2 where id = $3', [seq, token, agencyId]);
  };
}
