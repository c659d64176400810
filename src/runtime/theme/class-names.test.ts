import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('no class is defined by two style sheets, whose widgets would then spoil each other', () => {
  const root = join(import.meta.dirname, '..');
  const sheets = readdirSync(root, { recursive: true }).filter((path) => path.endsWith('.css'));
  const names = sheets.flatMap((path) => [
    ...new Set(readFileSync(join(root, path), 'utf8').match(/(?<!,\n)^\.z-[\w-]+(?= \{)/gm)),
  ]);
  expect(names).toContain('.z-button');
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
