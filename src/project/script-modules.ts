// TypeScript and JavaScript as syntax trees.
import { readFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { parseSync, visitorKeys } from 'oxc-parser';
import { Snippet } from '../diagnostics/snippet.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { isFile } from './project.js';

/** A node of oxc's tree, as far as walking it needs. */
export interface AstNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

export interface ParsedScript {
  readonly code: Snippet;
  readonly program: AstNode & { readonly body: AstNode[] };
  readonly comments: readonly { readonly start: number; readonly end: number }[];
  readonly errors: readonly { readonly message: string; readonly index: number }[];
}

export const SCRIPT_FILE = /\.[mc]?[jt]sx?$/;

/** The parser recurses on the native stack, and running out of that ends the process. */
const DEEPEST = 500;
const LONGEST_RUN = /[!~+\-\s]{4000}(?<!\s{50})|(?:=>\s*[\w$]+\s*){1000}/;

function tooDeepAt(text: string): number {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    if (char === '(' || char === '[' || char === '{') depth++;
    else if (depth && (char === ')' || char === ']' || char === '}')) depth--;
    if (depth > DEEPEST) return index;
  }
  return text.search(LONGEST_RUN);
}

/** Parses `text`, which is `code` or a stand-in of the same length. */
export function parseScript(
  code: Snippet,
  lang: 'ts' | 'tsx' | 'js' | 'jsx',
  text = code.text,
): ParsedScript {
  const tooDeep = tooDeepAt(text);
  const options = {
    lang,
    sourceType: 'module',
    // The library for scopes expects TypeScript's fields on every node.
    astType: 'ts',
    showSemanticErrors: true,
    range: true,
    preserveParens: false,
  } as const;
  const { program, comments, errors } = parseSync('script', tooDeep < 0 ? text : '', options);
  return {
    code,
    program: program as unknown as ParsedScript['program'],
    comments,
    errors:
      tooDeep < 0
        ? errors.map(({ message, labels }) => ({ message, index: labels[0]?.start ?? 0 }))
        : [{ message: 'It is nested too deeply', index: tooDeep }],
  };
}

const modules = new Map<string, ParsedScript>();

/** The tree of a file, which is parsed again only when its text changes. */
export function readModule(path: string, text = readFileSync(path, 'utf8')): ParsedScript {
  if (modules.get(path)?.code.text !== text) {
    const lang = extname(path).replace(/^\.[mc]?/, '');
    const code = new Snippet(new SourceFile(path, text), text);
    modules.set(path, parseScript(code, lang === 'ts' || lang === 'tsx' || lang === 'jsx' ? lang : 'js'));
  }
  return modules.get(path)!;
}

/** Visits every node with the nodes around it, innermost last. Those below one are skipped if `visit` gives false. */
export function walk(
  root: AstNode,
  visit: (node: AstNode, around: readonly AstNode[]) => boolean | void,
): void {
  const around: AstNode[] = [];
  const pending: (AstNode | undefined)[] = [root];
  while (pending.length) {
    const node = pending.pop();
    if (!node) around.pop();
    else if (visit(node, around) !== false) {
      around.push(node);
      pending.push(undefined);
      const children = (visitorKeys[node.type] ?? []).flatMap(
        (field) => node[field] as AstNode | AstNode[] | null,
      );
      for (const child of children.reverse()) if (child) pending.push(child);
    }
  }
}

/** The name of an identifier, or the text of a string that stands for one. */
export function nameOf(node: unknown): string | undefined {
  const { name, value } = (node ?? {}) as { name?: unknown; value?: unknown };
  return typeof name === 'string' ? name : typeof value === 'string' ? value : undefined;
}

/** The file that a relative specifier names. It may not exist. A package stays as it is. */
export function resolveImport(from: string, specifier: string): string {
  if (!specifier.startsWith('.')) return specifier;
  const path = resolve(dirname(from), specifier);
  return (
    [path, path.replace(/\.js$/, '.ts'), `${path}.ts`, `${path}.js`, `${path}/index.ts`].find(isFile) ?? path
  );
}

/** The files that a module imports by relative paths, at once or on demand. Imports of types do not count. */
export function importsOf({ code, program }: ParsedScript): { file: string; index: number }[] {
  const imports: { file: string; index: number }[] = [];
  walk(program, (node) => {
    const source = node.source as AstNode | undefined;
    const isRelative = source?.type === 'Literal' && nameOf(source)?.startsWith('.');
    if (!isRelative || node.importKind === 'type' || node.exportKind === 'type') return;
    const file = resolveImport(code.file.path, nameOf(source)!);
    if (isFile(file)) imports.push({ file, index: source.start });
  });
  return imports;
}

/** What a module exports by name, each with its declaration or its specifier, and the statement around that. */
export function exportsOf({ program }: ParsedScript): Map<string, [node: AstNode, statement: AstNode]> {
  const entries = program.body.flatMap((statement): [string, [AstNode, AstNode]][] => {
    const declaration = statement.declaration as AstNode | undefined;
    if (statement.type === 'ExportDefaultDeclaration') return [['default', [declaration!, statement]]];
    if (statement.type !== 'ExportNamedDeclaration') return [];
    const nodes = declaration ? (declaration.declarations ?? [declaration]) : statement.specifiers;
    return (nodes as AstNode[]).map((node) => [nameOf(node.exported ?? node.id) ?? '', [node, statement]]);
  });
  return new Map(entries);
}

/** The classes that a module declares and exports in one statement, by their own names. */
export function exportedClassesOf(module: ParsedScript): string[] {
  return [...exportsOf(module).values()].flatMap(([node]) =>
    node.type === 'ClassDeclaration' && !node.declare ? (nameOf(node.id) ?? []) : [],
  );
}
