import Database from 'libsql';

/** Each step leads from the version that is its index to the next. Steps are only ever added. */
const MIGRATIONS = [
  `CREATE TABLE users (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, salt BLOB NOT NULL, hash BLOB NOT NULL);
   CREATE TABLE sessions (token_hash TEXT PRIMARY KEY, user_id INTEGER NOT NULL REFERENCES users, expires INTEGER NOT NULL);
   CREATE TABLE items (
     id INTEGER PRIMARY KEY, user_id INTEGER NOT NULL REFERENCES users,
     subject TEXT NOT NULL, priority INTEGER NOT NULL, notes TEXT NOT NULL, done INTEGER NOT NULL
   );`,
];

export type Store = Database.Database;

/** Opens the database, and brings its schema up to date. */
export function openStore(path: string): Store {
  const store = new Database(path);
  const [{ user_version: version }] = store.prepare('PRAGMA user_version').all() as {
    user_version: number;
  }[];
  if (version > MIGRATIONS.length) throw new Error(`${path} is from a newer version of the examples.`);
  store.transaction(() => {
    for (const step of MIGRATIONS.slice(version)) store.exec(step);
    store.exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
  })();
  return store;
}
