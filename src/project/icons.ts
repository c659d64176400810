import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from './package-root.js';

interface IconTable {
  readonly credit: string;
  /** The CSS of each icon and modifier, by its name after `z-icon-`. */
  readonly rules: Readonly<Record<string, string>>;
}

let table: IconTable | undefined;

export function iconTable(): IconTable {
  return (table ??= JSON.parse(readFileSync(join(packageRoot, 'dist/data/icons.json'), 'utf8')) as IconTable);
}
