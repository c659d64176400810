import type { Diagnostic } from '../../diagnostics/reporter.js';
import type { Location, SourceFile } from '../../diagnostics/source-file.js';
import type { Piece } from '../../java/reach/sources.js';
import type { Needs } from '../needs.js';
import type { Expression } from './expressions.js';
import type { JavaScriptlet, KnownScript, ScriptImport } from './scripts.js';
import type { Block, Creation } from './statements.js';

/** What is known of the components that have one id. */
export interface Id {
  /** How they are made, while all agree and their class has a static type. */
  readonly creation: Creation | undefined;
  /** Their class in the runtime, where that is all that there is to them. */
  readonly widget: string | undefined;
  readonly isInPageSpace: boolean;
}

export interface CheckedPage {
  /** The path by which other pages name it. */
  readonly path: string;
  readonly body: Block;
  readonly ids: ReadonlyMap<string, Id>;
  /** Names from `<?import?>`, such as `demo.Prices` or `demo.*`. */
  readonly classImports: readonly string[];
  readonly scriptImports: readonly ScriptImport[];
  readonly javaScripts: readonly JavaScriptlet[];
}

/** Markup that code gives to `createComponentsDirectly`. */
export interface InlinePage {
  readonly location: Location;
  readonly markup: string;
  readonly page: CheckedPage;
}

/** What `zk.xml` and the add-ons make every page do. */
export interface CheckedConfiguration {
  readonly styles: readonly string[];
  readonly scripts: readonly string[];
  readonly restoresLook: boolean;
  readonly listeners: readonly Expression[];
  readonly themeParts: readonly (readonly [part: string, type: Expression])[];
}

export type Content =
  /** There is no page if the file is not well formed. */
  | { readonly kind: 'page'; readonly page: CheckedPage | undefined }
  | { readonly kind: 'java-class'; readonly file: SourceFile; readonly classes: readonly Piece[] }
  | { readonly kind: 'labels'; readonly labels: ReadonlyMap<string, string> }
  | ({ readonly kind: 'configuration' } & CheckedConfiguration)
  /** A TypeScript or JavaScript file, which stays as it is and only gains what it needs. */
  | { readonly kind: 'script-module'; readonly exportedClasses: readonly string[] };

/** One file after analysis. */
export interface CheckedUnit {
  readonly path: string;
  readonly content: Content;
  readonly needs: Needs;
  readonly inlinePages: readonly InlinePage[];
  readonly knownScripts: readonly KnownScript[];
  readonly diagnostics: readonly Diagnostic[];
  /** Whether something that `--preview` excuses was reported. */
  readonly isIncomplete: boolean;
  /** The other files that it was made from. */
  readonly dependencies: ReadonlySet<string>;
}
