import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { declaredBy, type AstNode } from '../src/codegen/script/free-names.js';

const ENTRIES = {
  zulc: 'index',
  'zulc/vite': 'tooling/vite/index',
  'zulc/runtime': 'runtime/index',
  'zulc/testing': 'runtime/testing',
};

/** Modules that add members to classes which are declared elsewhere. */
const ADDITIONS = [
  'runtime/zk/component-methods/tree-and-attributes',
  'runtime/zk/component-methods/desktop',
];

interface Declarations {
  readonly text: string;
  readonly body: AstNode[];
}

const parsed = new Map<string, Declarations>();

function read(path: string): Declarations {
  if (!parsed.has(path)) {
    const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
    parsed.set(path, { text, body: parseSync(path, text).program.body as unknown as AstNode[] });
  }
  return parsed.get(path)!;
}

const nameOf = (node: unknown): string => (node as { name: string }).name;
const targetOf = (path: string, statement: AstNode): string =>
  join(dirname(path), ((statement.source as AstNode).value as string).replace(/\.js$/, '.d.ts'));

/** A declaration without its comments and its private and internal members. */
function tidy(text: string): string {
  return text
    .replace(/\/\*\* @internal[^]*?\*\/\n.*(?:\n {5,}.*|\n {4}[}].*)*/g, '')
    .replace(
      /\/\*\*[^]*?\*\/|import\("[^"]*"\)\.|^\s*(?:#private;|private .*)$|^(?:export )?(?:declare )?/gm,
      '',
    )
    .replace(/\n\s*\n/g, '\n')
    .replaceAll('    ', '  ');
}

/** The declarations of a name, and of the unexported classes that it extends. */
function declarationsOf(path: string, name: string, isPublic: (name: string) => boolean): string[] {
  const { text, body } = read(path);
  return body.flatMap((statement) => {
    const specifier = (statement.specifiers as AstNode[] | undefined)?.find(
      (each) => nameOf(each.exported ?? each.local) === name,
    );
    if (specifier && statement.source)
      return declarationsOf(
        targetOf(path, statement),
        nameOf(specifier.imported ?? specifier.local),
        isPublic,
      );
    if (statement.type === 'ExportAllDeclaration')
      return declarationsOf(targetOf(path, statement), name, isPublic);
    const isDefault = name === 'default' && statement.type === 'ExportDefaultDeclaration';
    if (
      !isDefault &&
      !declaredBy(statement).includes(name) &&
      nameOf((statement.declaration as AstNode | undefined)?.id ?? {}) !== name
    )
      return [];
    const own = tidy(text.slice(statement.start, statement.end));
    const base = /^(?:abstract )?class [^{]*? extends (\w+)|^const \w+_base: Omit<typeof (\w+)/
      .exec(own)
      ?.slice(1)
      .find(Boolean);
    return [own, ...(base && !isPublic(base) ? declarationsOf(path, base, isPublic) : [])];
  });
}

function exportsOf(path: string): string[] {
  return read(path).body.flatMap((statement) => {
    if (statement.type === 'ExportAllDeclaration') return exportsOf(targetOf(path, statement));
    if (statement.type === 'ExportDefaultDeclaration') return 'default';
    if (statement.type !== 'ExportNamedDeclaration') return [];
    return statement.declaration
      ? nameOf((statement.declaration as AstNode).id ?? { name: declaredBy(statement)[0] })
      : (statement.specifiers as AstNode[]).map((each) => nameOf(each.exported));
  });
}

/** Everything that the package promises, from its declaration files. A change shows in the difference. */
export function apiReport(): string {
  const sections = Object.entries(ENTRIES).map(([entry, module]) => {
    const path = `dist/src/${module}.d.ts`;
    const names = [...new Set(exportsOf(path))].sort();
    const declarations = new Set(
      names.flatMap((name) => declarationsOf(path, name, (base) => names.includes(base))),
    );
    return `// ${entry}: ${names.join(', ').replace(/(.{100,}?,) /g, '$1\n//   ')}\n${[...declarations].join('\n')}\n`;
  });
  const additions = ADDITIONS.flatMap(
    (module) => read(`dist/src/${module}.d.ts`).text.match(/^declare module[^]*?^[}]/gm) ?? [],
  ).map(tidy);
  return `${[...sections, ...additions].join('\n')}\n`;
}
