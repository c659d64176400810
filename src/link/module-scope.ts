import { SourceMarks } from '../diagnostics/source-map.js';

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

/** The names of one generated module. Translated Java takes its own from it first, and the printer the rest. */
export class ModuleScope {
  readonly marks = new SourceMarks();
  /** The local name of each export, by package or absolute path. An empty export is an import for its effect. */
  readonly imports = new Map<string, Map<string, string>>();
  readonly #topLevel = new Set<string>();
  readonly #variables = new Set<string>();
  readonly #lastSuffix = new Map<string, number>();

  /** `suffix` ends every name that the module declares, where its code is added to somebody else's. */
  constructor(private readonly suffix = '') {}

  /** Imports a name, and gives its local name. `*` is the whole module. */
  importName(from: string, exported: string, wanted = exported.replace('type ', '')): string {
    const names = this.#importsFrom(from);
    if (!names.has(exported))
      names.set(
        exported,
        this.topLevelName(wanted === '*' ? 'java' : wanted === 'default' ? 'imported' : wanted),
      );
    return names.get(exported)!;
  }

  importEffect(from: string): void {
    this.#importsFrom(from).set('', '');
  }

  /** A name for the top level that nothing in the module hides. */
  topLevelName(wanted: string): string {
    let name = wanted + this.suffix;
    while (RESERVED.has(name) || this.#topLevel.has(name) || this.#variables.has(name)) {
      const suffix = (this.#lastSuffix.get(wanted) ?? 1) + 1;
      this.#lastSuffix.set(wanted, suffix);
      name = wanted + suffix + this.suffix;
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

  #importsFrom(from: string): Map<string, string> {
    if (!this.imports.has(from)) this.imports.set(from, new Map());
    return this.imports.get(from)!;
  }
}
