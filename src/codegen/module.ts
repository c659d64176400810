import { dirname, isAbsolute, relative, sep } from 'node:path';
import type { Variable } from '../analysis/tree/expressions.js';
import type { Location } from '../diagnostics/source-file.js';
import type { SourceMap } from '../diagnostics/source-map.js';
import type { ModuleScope } from '../link/module-scope.js';
import { INTERNAL } from '../project/entries.js';
import type * as internal from '../runtime/internal.js';
import { quote } from './writer.js';

/** A helper that generated code may call. Renaming one in the runtime is a type error here. */
export type Helper = keyof typeof internal;

export interface PrintOptions {
  /** The specifier by which the module imports a file of the project. By default, the relative path. */
  specifier?: ((file: string) => string) | undefined;
  /** Imports the assets that a page names, for a bundler that would not copy them otherwise. */
  importAssets?: boolean | undefined;
  /** Makes errors at run time quote the page's source, which suits development and not a public site. */
  quotesSource?: boolean | undefined;
}

export interface Printed {
  readonly code: string;
  readonly map: SourceMap;
  /** The files of the project that the module imports, at once or on demand. */
  readonly imported: readonly string[];
}

/** A path from the folder of `from`, as an import spells it. */
export function relativeSpecifier(from: string, file: string): string {
  const path = relative(dirname(from), file).replaceAll(sep, '/');
  return path.startsWith('../') ? path : `./${path}`;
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

/** One module as it is printed: its imports, the statements above and below its body, and its source map. */
export class Module {
  /** The name that each variable of the tree was given. */
  readonly variables = new Map<Variable, string>();
  /** Whether it holds JavaScript, which has no types to check. */
  hasUntypedCode = false;
  readonly #imported = new Set<string>();
  readonly #statements = new Set<string>();

  constructor(
    readonly path: string,
    readonly scope: ModuleScope,
    readonly options: PrintOptions,
  ) {}

  /** Text to put before generated code, so that the source map leads from there to `location`. */
  mark(location: Location | undefined): string {
    return location ? this.scope.marks.mark(location) : '';
  }

  helper(name: Helper): string {
    return this.scope.importName(INTERNAL, name);
  }

  /** An expression that loads a file of the project on demand. */
  loader(file: string): string {
    return `() => import(${quote(this.#specifier(file))})`;
  }

  /** Adds a statement above the body, once. */
  hoist(statement: string): void {
    this.#statements.add(statement);
  }

  finish(...body: string[]): Printed {
    const imports = [...this.scope.imports].flatMap(([from, names]) =>
      importStatements(quote(this.#specifier(from)), names),
    );
    const directive = this.hasUntypedCode ? ['// @ts-nocheck: the page holds JavaScript'] : [];
    const sections = [[...directive, ...imports].join('\n'), [...this.#statements].join('\n'), ...body];
    const { code, map } = this.scope.marks.finish(`${sections.filter(Boolean).join('\n\n')}\n`);
    return { code, map, imported: [...this.#imported] };
  }

  #specifier(from: string): string {
    if (!isAbsolute(from)) return from;
    this.#imported.add(from);
    return this.options.specifier?.(from) ?? relativeSpecifier(this.path, from).replace(/\.ts$/, '.js');
  }
}
