import { join } from 'node:path';
import type { Node, Statement } from 'oxc-parser';
import { DeclarationFile, type Declaration, type Target } from './declaration-files.js';

const ENTRIES = {
  zulc: 'index',
  'zulc/vite': 'tooling/vite/index',
  'zulc/runtime': 'runtime/index',
  'zulc/runtime/java': 'runtime/jdk/index',
  'zulc/testing': 'runtime/testing',
};

const HEADING = `// Everything that the package promises, written from its declaration files by \`npm run docs\`.
// A member marked @internal in the source is left out: it is no promise, and applications should not use it.
`;

type Range = readonly [start: number, end: number];

function isHidden(file: DeclarationFile, node: Node): boolean {
  if (Reflect.get(node, 'accessibility') === 'private') return true;
  if ('key' in node && node.key.type === 'PrivateIdentifier') return true;
  return file.comments.some(
    ({ value, end }) =>
      end <= node.start && value.includes('@internal') && !file.text.slice(end, node.start).trim(),
  );
}

const isNode = (value: unknown): value is Node => value instanceof Object && 'type' in value;

/** The first name of `a.b.c`. */
function headOf(name: Node): string {
  if (name.type === 'TSQualifiedName') return headOf(name.left);
  if (name.type === 'MemberExpression') return headOf(name.object);
  return name.type === 'Identifier' ? name.name : '';
}

/** The declaration that a node of a type names. */
function targetOf(file: DeclarationFile, node: Node): Target {
  if (node.type === 'TSImportType')
    return node.qualifier ? file.imported(node.source.value)?.exported(headOf(node.qualifier)) : undefined;
  for (const field of ['typeName', 'exprName', 'superClass', 'expression']) {
    const name: unknown = Reflect.get(node, field);
    if (isNode(name)) return file.local(headOf(name));
  }
  return undefined;
}

/** A statement's text without its comments and hidden members. `reach` is told of each declaration that the rest names. */
function print(file: DeclarationFile, statement: Statement, reach: (target: Declaration) => void): string {
  const cuts: Range[] = file.comments.map(({ start, end }) => [start, end]);
  const visit = (node: Node): void => {
    if ('key' in node && isHidden(file, node)) return void cuts.push([node.start, node.end]);
    const target = targetOf(file, node);
    if (target && 'statements' in target) reach(target);
    Object.values(node).flat().filter(isNode).forEach(visit);
  };
  visit(statement);
  let text = '';
  let position = statement.start;
  for (const [start, end] of cuts.sort(([a], [b]) => a - b)) {
    if (start < position || end > statement.end) continue;
    text += file.text.slice(position, start);
    position = end;
  }
  return (text + file.text.slice(position, statement.end))
    .replace(/import\(["'][^"']*["']\)\.|^(?:export )?(?:declare )?/g, '')
    .replace(/^module '[^']*'/, 'added')
    .replace(/\n\s*\n/g, '\n')
    .replaceAll('    ', '  ');
}

const wrapped = (names: readonly string[]): string => names.join(', ').replace(/(.{100,}?,) /g, '$1\n//   ');

/**
 * Each entry's exports, then what they name without exporting it, such as base classes and options.
 * A change to the public API shows in the difference.
 */
export function apiReport(root = '.'): string {
  const entries = Object.entries(ENTRIES).map(
    ([entry, module]) => [entry, DeclarationFile.read(join(root, `dist/src/${module}.d.ts`))] as const,
  );
  const printed = new Set<Statement>();
  const reached: Declaration[] = [];
  const reach = (target: Declaration): unknown => reached.push(target);

  const printOnce = ({ file, statements }: Pick<Declaration, 'file' | 'statements'>): string[] =>
    statements.flatMap((statement) => {
      if (printed.has(statement)) return [];
      printed.add(statement);
      const text = print(file, statement, reach);
      // The properties of a class are declared beside it.
      const base = /^(?:abstract )?class [^{]*? extends (\w+_base)\b/.exec(text)?.[1];
      return [text, ...(base ? printOnce(file.local(base) as Declaration) : [])];
    });

  const printExports = (file: DeclarationFile): string[] =>
    file.exportedNames().flatMap((name) => {
      const target = file.exported(name);
      if (!target) return `// ${name} is from another package`;
      if (target instanceof DeclarationFile) {
        const members = printExports(target).join('\n').replace(/^/gm, '  ');
        return `namespace ${name} {\n${members}\n}`;
      }
      const lines = target.name === name || name === 'default' ? [] : [`// ${name} is ${target.name}`];
      const own = printOnce(target);
      return [...lines, ...(own.length || lines.length ? own : [`// ${name} is as above`])];
    });

  const sections = entries.map(([entry, file]) => {
    const additions = file.effects
      .map((specifier) => file.imported(specifier)!)
      .flatMap((other) => printOnce({ file: other, statements: other.additions }));
    return [`// ${entry}: ${wrapped(file.exportedNames())}`, ...printExports(file), ...additions].join('\n');
  });
  // Printing one reaches others, which the loop then meets.
  const unexported: [string, string][] = [];
  for (const declaration of reached) unexported.push([declaration.name, printOnce(declaration).join('\n')]);
  const rest = unexported.filter(([, text]) => text).sort(([a], [b]) => a.localeCompare(b, 'en'));
  const last = ['// Not exported, but named by the above', ...rest.map(([, text]) => text)].join('\n');
  return `${[HEADING, ...sections, last].join('\n\n')}\n`;
}
