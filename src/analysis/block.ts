import type { Block, Statement } from './tree/statements.js';

/** The statements of all items, in order. `flatMap` takes several times as long, and this runs for every tag. */
export function blockOf<Item>(items: readonly Item[], analyse: (item: Item) => Block): Block {
  const block: Statement[] = [];
  for (const item of items) for (const statement of analyse(item)) block.push(statement);
  return block;
}
