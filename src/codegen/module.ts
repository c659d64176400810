import { dirname, isAbsolute, relative } from 'node:path';
import { loadCatalogue } from '../project/catalogue.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { toPosix, type Project } from '../project/project.js';
import type * as internal from '../runtime/internal.js';
import type { Location, SourceFile } from '../diagnostics/source-file.js';
import { SourceMarks, type SourceMap } from '../diagnostics/source-map.js';
import { quote } from './writer.js';

export const RUNTIME = 'zulc/runtime';
export const INTERNAL = 'zulc/runtime/internal';
export const JAVA = 'zulc/runtime/java';

/** A helper that generated code may call. Renaming one in the runtime is a type error here. */
export type Helper = keyof typeof internal;

export interface ModuleOptions {
  /** The specifier by which the module imports a file of the project. By default, the relative path. */
  specifier?: ((file: string) => string) | undefined;
  /** Imports the assets that a page names, for a bundler that would not copy them otherwise. */
  importAssets?: boolean | undefined;
  /** Emits expressions for the type checker to read, in place of ones that run. */
  forTypes?: boolean | undefined;
  /** Ends every name that the module declares, where its code is added to somebody else's. */
  suffix?: string | undefined;
}

/** Keywords, and the names that generated code or users' scripts rely on. */
const RESERVED = new Set(
  `arguments async await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield
  window document globalThis console location history navigator Map Set Array Object String Number Math Date Error
  Promise RegExp Record NaN Infinity scope root script event self names data beforeChildren Ids Names`.split(
    /\s+/,
  ),
);

/** A path from the folder of `from`, as an import spells it. */
export function relativeSpecifier(from: string, file: string): string {
  const path = toPosix(relative(dirname(from), file));
  return path.startsWith('../') ? path : `./${path}`;
}

/** One generated module: its imports, the statements above its body, and its source map. */
export class Module {
  readonly catalogue = loadCatalogue();
  /** The files that the module imports, at once or on demand. */
  readonly imported = new Set<string>();
  /** Other files that it was made from. */
  readonly dependencies = new Set<string>();
  /** Whether it holds JavaScript, which has no types to check. */
  hasUntypedCode = false;
  usesLabels = false;
  readonly #marks = new SourceMarks();
  readonly #imports = new Map<string, Map<string, string>>();
  readonly #statements = new Set<string>();
  readonly #topLevel = new Set<string>();
  readonly #variables = new Set<string>();
  readonly #lastSuffix = new Map<string, number>();

  constructor(
    readonly path: string,
    readonly project: Project,
    readonly reporter: Reporter,
    readonly options: ModuleOptions,
  ) {}

  mark(location: Location): string {
    return this.#marks.mark(location);
  }

  read(path: string): SourceFile {
    this.dependencies.add(path);
    return this.project.read(path, this.reporter);
  }

  /** Imports a name from a package or an absolute path, and gives its local name. `*` is the whole module. */
  importName(from: string, exported: string, wanted = exported.replace('type ', '')): string {
    const names = this.#importsFrom(from);
    if (!names.has(exported))
      names.set(
        exported,
        this.topLevelName(wanted === '*' ? 'java' : wanted === 'default' ? 'imported' : wanted),
      );
    return names.get(exported)!;
  }

  helper(name: Helper): string {
    return this.importName(INTERNAL, name);
  }

  /** Imports a module for what it does when it is loaded. */
  importEffect(from: string): void {
    if (!this.options.forTypes || !isAbsolute(from)) this.#importsFrom(from).set('', '');
  }

  /** An expression that loads a file of the project on demand. */
  loader(file: string): string {
    if (this.options.forTypes) return `async () => ${this.helper('types')}.untyped()`;
    return `() => import(${quote(this.#specifier(file))})`;
  }

  /** Adds a statement above the body, once. */
  hoist(statement: string): void {
    this.#statements.add(statement);
  }

  /** Makes sure that what a property or an event needs is on the page. */
  useTrigger(trigger: string): void {
    const feature = this.catalogue.features[trigger];
    if (feature)
      this.hoist(`${this.helper('enable')}(${quote(trigger)}, ${this.importName(INTERNAL, feature)});`);
  }

  /** A name for the top level that nothing in the module hides. */
  topLevelName(wanted: string): string {
    let name = wanted + (this.options.suffix ?? '');
    while (RESERVED.has(name) || this.#topLevel.has(name) || this.#variables.has(name)) {
      const suffix = (this.#lastSuffix.get(wanted) ?? 1) + 1;
      this.#lastSuffix.set(wanted, suffix);
      name = wanted + suffix;
    }
    this.#topLevel.add(name);
    return name;
  }

  /** A name for a variable, like `wanted`, that hides nothing. */
  variableName(wanted: string, visible: { has(name: string): boolean }): string {
    const base = wanted
      .replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase())
      .replace(/^(?=\d|$)/, '_');
    let name = base === 'window' ? 'win' : base;
    for (let suffix = 2; RESERVED.has(name) || this.#topLevel.has(name) || visible.has(name); suffix++)
      name = base + suffix;
    this.#variables.add(name);
    return name;
  }

  finish(body: string): { code: string; map: SourceMap } {
    const imports = [...this.#imports].flatMap(([from, names]) =>
      importStatements(quote(this.#specifier(from)), names),
    );
    const directive =
      this.hasUntypedCode && !this.options.forTypes ? ['// @ts-nocheck: the page holds JavaScript'] : [];
    const sections = [[...directive, ...imports].join('\n'), [...this.#statements].join('\n'), body];
    return this.#marks.finish(`${sections.filter(Boolean).join('\n\n')}\n`);
  }

  #importsFrom(from: string): Map<string, string> {
    if (!this.#imports.has(from)) this.#imports.set(from, new Map());
    return this.#imports.get(from)!;
  }

  #specifier(from: string): string {
    if (!isAbsolute(from)) return from;
    this.imported.add(from);
    return this.options.specifier?.(from) ?? relativeSpecifier(this.path, from).replace(/\.ts$/, '.js');
  }
}

function importStatements(source: string, names: ReadonlyMap<string, string>): string[] {
  const statements: string[] = [];
  const members: string[] = [];
  for (const [exported, local] of names) {
    if (exported === '') statements.push(`import ${source};`);
    else if (exported === '*') statements.push(`import * as ${local} from ${source};`);
    else members.push(exported.replace('type ', '') === local ? exported : `${exported} as ${local}`);
  }
  return members.length
    ? [...statements, `import { ${members.sort().join(', ')} } from ${source};`]
    : statements;
}
