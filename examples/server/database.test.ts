import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder } from '../../test/files.js';
import { signIn, userOf } from './accounts.js';
import { openStore } from './database.js';
import { listItems } from './items.js';

test('a database of the first version opens whole', async () => {
  const path = join(makeFolder(), 'examples.sqlite');
  copyFileSync(join(import.meta.dirname, 'version-1.sqlite'), path);
  const store = openStore(path);
  const user = userOf(store, await signIn(store, { name: 'gardener', password: 'correct horse' }));
  expect(user).toEqual({ id: 1, name: 'gardener' });
  expect(listItems(store, user.id)).toEqual([
    { id: 1, subject: 'Thé à boire', priority: 2, notes: 'line one\nline two', done: true },
  ]);
});
