// Java is translated once it is known what is reached, so that the rest neither ships nor blocks a page.
import { readingHost } from '../analysis/script/java-host.js';
import type { JavaScriptlet } from '../analysis/tree/scripts.js';
import type { CheckedPage, InlinePage } from '../analysis/tree/units.js';
import type { UnitContext } from '../analysis/unit.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import type { JavaHost } from '../java/host.js';
import type { ModuleScope } from './module-scope.js';

/** Translates the Java of one module. */
export class JavaLinker {
  /** The methods of services that the module calls, by their paths on the wire. */
  readonly endpoints = new Set<string>();
  asksForUser = false;
  readonly #host: JavaHost;

  constructor(unit: UnitContext, scope: ModuleScope, inlinePages: ReadonlyMap<InlinePage, string>) {
    this.#host = {
      ...readingHost(unit.sources, unit.reporter, unit.dependencies),
      mark: (location) => scope.marks.mark(location),
      importName: (from, exported, wanted) => scope.importName(from, exported, wanted),
      noteEndpoint: (path) => this.endpoints.add(path),
      noteCurrentUser: () => {
        this.asksForUser = true;
      },
      inlinePage: (markup) => [...inlinePages].find(([page]) => page.markup === markup)?.[1],
    };
  }

  /** The body of each of a page's Java scripts. */
  async translateScripts({
    javaScripts,
    ids,
    classImports,
  }: CheckedPage): Promise<[JavaScriptlet, string][]> {
    if (!javaScripts.length) return [];
    const { translateScripts } = await import('../java/index.js');
    const widgets = [...ids].flatMap(([id, { widget }]) => (widget ? [[id, widget] as const] : []));
    const page = { scripts: javaScripts, ids: new Map(widgets), imports: classImports };
    return (await translateScripts(page, this.#host)).map((body, index) => [javaScripts[index], body]);
  }

  /** The classes of a file, without the pieces whose keys are `leftOut`. */
  async translateClass(file: SourceFile, leftOut: ReadonlySet<string>): Promise<string> {
    const { translateClass } = await import('../java/index.js');
    return translateClass(file, { ...this.#host, leavesOut: (key) => leftOut.has(key) });
  }
}
