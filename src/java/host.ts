import type { Reporter } from '../diagnostics/reporter.js';
import type { Snippet } from '../diagnostics/snippet.js';
import type { Location, SourceFile } from '../diagnostics/source-file.js';
import type { ProjectClass } from '../project/classes.js';
import type { DeclaredBean } from '../project/declared-beans.js';
import type { ServiceOptions } from '../project/project.js';

export type { ProjectClass };

/** What the translator needs from the compiler, for a page's scripts and for a `.java` file alike. */
export interface JavaHost {
  readonly reporter: Reporter;
  /** Text to put before generated code, so that the source map leads from there to `location`. */
  mark(location: Location): string;
  /**
   * Imports `exported` from a package or an absolute path, and gives the local name.
   * `*` imports the whole of `zulc/runtime/java`, best under the name `java`.
   */
  importName(from: string, exported: string, wanted?: string): string;
  /** Like `importName`, for a use as a type. Given this, the translation names its types and keeps its comments. */
  importType?(from: string, exported: string): string;
  /** Finds `com.acme.Todo` under the source roots. A `.ts` file wins over a `.java` file. */
  findClass(qualifiedName: string): ProjectClass | undefined;
  /** Reads and decodes a file of the project. */
  read(path: string): SourceFile;
  /** The `.java` files of the project that have a word in their text. */
  filesNaming(word: RegExp): readonly string[];
  /** The beans of Spring's XML files. */
  declaredBeans(): readonly DeclaredBean[];
  /** Keeps what `compute` gives until a class changes. That must be plain data, since each translation has its own model. */
  remember<Value>(key: string, compute: () => Value): Value;
  /** Set where some classes stay on the server. */
  readonly services?: ServiceOptions | undefined;
  /** Set where a team takes the code over. Its services then keep their getters as methods, which can become `async`. */
  readonly isHandedOver?: boolean;
  /** Told of each method of a service that is called, by its path on the wire. */
  noteEndpoint?(path: string): void;
  /** Told that the code asks who is signed in, which the back end must have said before the code runs. */
  noteCurrentUser?(): void;
  /** Whether a class or a member, given by its `memberKey`, stays out of the module because nothing reaches it. */
  leavesOut?(key: string): boolean;
  /** Whether a `.ts` file of the project may have a method that answers with a promise. */
  hasAsyncClasses(): boolean;
  /** Whether `zulc/runtime` exports this name, which is what `org.zkoss.*` names resolve to. */
  isRuntimeExport(name: string): boolean;
  /** An expression for the page that markup given to `createComponentsDirectly` became, unless it has mistakes. */
  inlinePage(markup: string): string | undefined;
}

/** One `<zscript>`, script file or event handler of a page. */
export interface Script {
  readonly code: Snippet;
  readonly kind: 'block' | 'handler';
  /** The runtime class of `self`, such as `Button`, where the compiler knows it. */
  readonly selfClass?: string | undefined;
}

/** What the compiler knows about the page whose scripts are translated. */
export interface ScriptedPage {
  /** All its Java scripts, in the page's order. */
  readonly scripts: readonly Script[];
  /** The runtime class of each id, where all components with that id have the same. */
  readonly ids: ReadonlyMap<string, string>;
  /** Names from `<?import?>`, such as `demo.Prices` or `demo.*`. */
  readonly imports: readonly string[];
}

/** What a file has in its text if one of its methods answers with a promise. */
export const PROMISES = /\basync\b|\bPromise\b/;
