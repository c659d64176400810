import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import type { Store } from './database.js';
import { Refusal, textIn, type Body } from './refusal.js';

export interface User {
  id: number;
  name: string;
}

export const SESSION_SECONDS = 7 * 24 * 60 * 60;

const hashPassword = (password: string, salt: Buffer): Promise<Buffer> =>
  promisify(scrypt)(password, salt, 64) as Promise<Buffer>;

/** Only a token's hash is stored, so that a copy of the database signs nobody in. */
const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

function startSession(store: Store, userId: number | bigint): string {
  const token = randomBytes(32).toString('base64url');
  store
    .prepare('INSERT INTO sessions VALUES (?, ?, ?)')
    .run(hashToken(token), userId, Date.now() + SESSION_SECONDS * 1000);
  return token;
}

/** Gives the token of a new session. */
export async function register(store: Store, body: Body): Promise<string> {
  const name = textIn(body, 'name', 1, 60).trim();
  const salt = randomBytes(16);
  const hash = await hashPassword(textIn(body, 'password', 8, 200), salt);
  const added = store
    .prepare('INSERT OR IGNORE INTO users (name, salt, hash) VALUES (?, ?, ?)')
    .run(name, salt, hash);
  if (!added.changes) throw new Refusal(409, 'That name is taken.');
  return startSession(store, added.lastInsertRowid);
}

/** Gives the token of a new session. */
export async function signIn(store: Store, body: Body): Promise<string> {
  const [user] = store
    .prepare('SELECT * FROM users WHERE name = ?')
    .all(textIn(body, 'name', 1, 60).trim()) as (User & { salt: ArrayBuffer; hash: ArrayBuffer })[];
  // Hashing for an unknown name too keeps the time of the answer from telling which names exist.
  const hash = await hashPassword(
    textIn(body, 'password', 1, 200),
    user ? Buffer.from(user.salt) : Buffer.alloc(16),
  );
  if (!user || !timingSafeEqual(hash, Buffer.from(user.hash)))
    throw new Refusal(401, 'The name or the password is wrong.');
  return startSession(store, user.id);
}

export function signOut(store: Store, token: string): void {
  store.prepare('DELETE FROM sessions WHERE token_hash = ? OR expires < ?').run(hashToken(token), Date.now());
}

export function userOf(store: Store, token: string): User | undefined {
  const query =
    'SELECT id, name FROM users JOIN sessions ON user_id = id WHERE token_hash = ? AND expires > ?';
  return store.prepare(query).all(hashToken(token), Date.now())[0] as User | undefined;
}
