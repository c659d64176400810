import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseSync, type Statement } from 'oxc-parser';
import { packageRoot } from '../../project/package-root.js';

export const RUNTIME = 'zulc/runtime';
export const LIBRARY = 'zulc/runtime/java';

/** The declarations of the library that stands for `java.time`. */
export const JS_JODA = join(packageRoot, 'dist/src/runtime/vendor/js-joda.d.ts');

export const TIME_ADDITIONS = join(packageRoot, 'dist/src/runtime/jdk/time/additions.d.ts');

const ENTRIES = new Map([
  [RUNTIME, join(packageRoot, 'dist/src/runtime/index.d.ts')],
  [LIBRARY, join(packageRoot, 'dist/src/runtime/jdk/index.d.ts')],
]);

/** What a name leads to: the statements that declare it, or a whole module. */
export interface Declared {
  readonly module: Module;
  readonly name: string;
  readonly statements: readonly Statement[];
}

type Link = readonly [from: string | undefined, name: string];

function nameOf(node: { type: string; name?: string; value?: unknown }): string {
  return node.name ?? String(node.value);
}

/** The declarations, imports and exports of a TypeScript or JavaScript file. */
export class Module {
  readonly #declarations = new Map<string, Statement[]>();
  readonly #imports = new Map<string, Link>();
  readonly #exports = new Map<string, Link>();
  readonly #links = new Map<string, Module | undefined>();
  readonly #stars: string[] = [];
  readonly #effects: string[] = [];
  readonly #augmented: [from: string, statements: readonly Statement[]][] = [];

  constructor(
    readonly path: string,
    readonly modified: number,
  ) {
    for (const statement of parseSync(path, readFileSync(path, 'utf8')).program.body) this.#add(statement);
  }

  #declare(statement: Statement, fallback?: string): string[] {
    const ids =
      statement.type === 'VariableDeclaration'
        ? statement.declarations.map(({ id }) => id)
        : ['id' in statement && statement.id];
    const names = ids.flatMap((id) => (id && id.type === 'Identifier' ? id.name : (fallback ?? [])));
    for (const name of names)
      this.#declarations.set(name, [...(this.#declarations.get(name) ?? []), statement]);
    return names;
  }

  #add(statement: Statement): void {
    if (statement.type === 'ImportDeclaration') {
      if (statement.specifiers.length === 0) this.#effects.push(statement.source.value);
      for (const one of statement.specifiers) {
        const imported =
          one.type === 'ImportSpecifier'
            ? nameOf(one.imported)
            : one.type === 'ImportDefaultSpecifier'
              ? 'default'
              : '*';
        this.#imports.set(one.local.name, [statement.source.value, imported]);
      }
    } else if (statement.type === 'ExportAllDeclaration') {
      if (statement.exported) this.#exports.set(nameOf(statement.exported), [statement.source.value, '*']);
      else this.#stars.push(statement.source.value);
    } else if (statement.type === 'ExportNamedDeclaration') {
      const declared = statement.declaration ? this.#declare(statement.declaration) : [];
      for (const name of declared) this.#exports.set(name, [undefined, name]);
      for (const one of statement.specifiers)
        this.#exports.set(nameOf(one.exported), [statement.source?.value, nameOf(one.local)]);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const name =
        declaration.type === 'Identifier'
          ? declaration.name
          : this.#declare(declaration as Statement, 'default')[0];
      this.#exports.set('default', [undefined, name]);
    } else if (statement.type === 'TSModuleDeclaration' && statement.id.type === 'Literal') {
      this.#augmented.push([statement.id.value, statement.body?.body ?? []]);
    } else {
      this.#declare(statement);
    }
  }

  #follow([from, name]: Link): Declared | undefined {
    if (from === undefined) return this.local(name);
    const module = this.imported(from);
    return name === '*' ? module && { module, name, statements: [] } : module?.exported(name);
  }

  get exportNames(): string[] {
    const starred = this.isOurs ? this.#stars.flatMap((from) => this.imported(from)?.exportNames ?? []) : [];
    return [...this.#exports.keys(), ...starred];
  }

  /** Whether the file is part of this package. Those do not change while it runs. */
  get isOurs(): boolean {
    return this.path.startsWith(join(packageRoot, 'dist'));
  }

  imported(from: string): Module | undefined {
    if (!this.isOurs || !this.#links.has(from)) this.#links.set(from, this.#resolve(from));
    return this.#links.get(from);
  }

  #resolve(from: string): Module | undefined {
    if (!from.startsWith('.')) return ENTRIES.has(from) ? loadModule(from) : undefined;
    const stem = resolve(dirname(this.path), from).replace(/\.[jt]s$/, '');
    const path = ['.ts', '.d.ts', '.js', '/index.ts']
      .map((ending) => stem + ending)
      .find((one) => existsSync(one));
    return path ? loadModule(path) : undefined;
  }

  /** The interfaces with which this module, and those that it imports for their effects, add members to a class. */
  additionsTo(target: Declared, seen = new Set<Module | undefined>([undefined])): Declared[] {
    seen.add(this);
    const own = this.#augmented
      .filter(([from]) => this.imported(from) === target.module)
      .map(([, all]) =>
        all.filter((one) => one.type === 'TSInterfaceDeclaration' && one.id.name === target.name),
      )
      .map((statements) => ({ module: this, name: target.name, statements }));
    const effects = this.#effects.map((from) => this.imported(from));
    return [
      ...own,
      ...effects.flatMap((module) => (seen.has(module) ? [] : module!.additionsTo(target, seen))),
    ];
  }

  local(name: string): Declared | undefined {
    const statements = this.#declarations.get(name);
    if (statements) return { module: this, name, statements };
    const link = this.#imports.get(name);
    return link && this.#follow(link);
  }

  exported(name: string, seen = new Set<Module>()): Declared | undefined {
    const link = this.#exports.get(name);
    if (link) return this.#follow(link);
    seen.add(this);
    for (const from of this.#stars) {
      const module = this.imported(from);
      const found = module && !seen.has(module) && module.exported(name, seen);
      if (found) return found;
    }
    return undefined;
  }
}

const modules = new Map<string, Module>();

/** The module at a path, or the declarations of one of this package's entries. */
export function loadModule(from: string): Module {
  const path = ENTRIES.get(from) ?? from;
  const known = modules.get(path);
  if (known?.isOurs) return known;
  const modified = statSync(path).mtimeMs;
  if (known?.modified !== modified) modules.set(path, new Module(path, modified));
  return modules.get(path)!;
}
