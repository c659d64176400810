// Java is translated once it is known what is reached, so that the rest neither ships nor blocks a page.
import { readingHost } from '../analysis/script/java-host.js';
import type { Sources } from '../analysis/sources.js';
import type { JavaScriptlet } from '../analysis/tree/scripts.js';
import type { CheckedPage, InlinePage } from '../analysis/tree/units.js';
import type { UnitContext } from '../analysis/unit.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import type { JavaHost } from '../java/host.js';
import type { ModuleScope } from './module-scope.js';

/** What `zulc migrate` writes for Java that waits. */
const MIGRATED_WAITING = /\bjava\.(?:waits|start)\b/;

/** Translates the Java of one module. */
export class JavaLinker {
  /** The methods of services that the module calls, by their paths on the wire. */
  readonly endpoints = new Set<string>();
  asksForUser = false;
  readonly #host: JavaHost;
  readonly #sources: Sources;

  constructor(unit: UnitContext, scope: ModuleScope, inlinePages: ReadonlyMap<InlinePage, string>) {
    this.#sources = unit.sources;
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

  /** Whether Java may wait for a promise while a page is built, given the translations of the page's scripts. */
  async waits(scripts: readonly string[]): Promise<boolean> {
    const sources = this.#sources;
    if (sources.filesWith(MIGRATED_WAITING).some((file) => file.endsWith('.ts'))) return true;
    if (scripts.some((code) => /\basync\b/.test(code))) return true;
    if (!sources.hasBeans) return false;
    if (this.#host.services !== undefined) return true;
    return this.#host.hasAsyncClasses() && (await import('../java/index.js')).classesWait(this.#host);
  }

  /** The classes of a file, without the pieces whose keys are `leftOut`. */
  async translateClass(file: SourceFile, leftOut: ReadonlySet<string>): Promise<string> {
    const { translateClass } = await import('../java/index.js');
    return translateClass(file, { ...this.#host, leavesOut: (key) => leftOut.has(key) });
  }
}
