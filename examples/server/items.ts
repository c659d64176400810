import type { Store } from './database.js';
import { Refusal, textIn, type Body } from './refusal.js';

const COLUMNS = 'id, subject, priority, notes, done';

function fieldsOf(body: Body): Body {
  const priority = body.priority ?? 1;
  if (priority !== 0 && priority !== 1 && priority !== 2)
    throw new Refusal(400, 'The priority must be 0, 1 or 2.');
  return {
    subject: textIn(body, 'subject', 1, 200),
    priority,
    notes: textIn(body, 'notes', 0, 5000),
    done: Number(body.done === true),
  };
}

/** Runs a statement on the items of one user. Every statement names the user, so nobody reaches another's. */
function run(store: Store, statement: string, values: Body): Body[] {
  return (store.prepare(statement).all(values) as Body[]).map((row) => ({ ...row, done: row.done === 1 }));
}

function only([item]: Body[]): Body {
  if (!item) throw new Refusal(404, 'There is no such item.');
  return item;
}

export function listItems(store: Store, user: number): Body[] {
  return run(store, `SELECT ${COLUMNS} FROM items WHERE user_id = :user ORDER BY id`, { user });
}

export function addItem(store: Store, user: number, body: Body): Body {
  const statement = `INSERT INTO items VALUES (NULL, :user, :subject, :priority, :notes, :done) RETURNING ${COLUMNS}`;
  return only(run(store, statement, { user, ...fieldsOf(body) }));
}

export function updateItem(store: Store, user: number, id: number, body: Body): Body {
  const statement = `UPDATE items SET subject = :subject, priority = :priority, notes = :notes, done = :done
    WHERE id = :id AND user_id = :user RETURNING ${COLUMNS}`;
  return only(run(store, statement, { user, id, ...fieldsOf(body) }));
}

export function removeItem(store: Store, user: number, id: number): Body {
  return only(
    run(store, `DELETE FROM items WHERE id = :id AND user_id = :user RETURNING ${COLUMNS}`, { user, id }),
  );
}
