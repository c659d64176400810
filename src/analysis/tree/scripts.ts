import type { Snippet } from '../../diagnostics/snippet.js';
import type { Script as JavaCode } from '../../java/host.js';
import type { CheckedPage } from './units.js';

/** A stretch of a script's text. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** One name that an `import` in a script brings in. An import for its effect has an empty `exported`. */
export interface ScriptImport {
  readonly from: string;
  /** `*`, `default` or a name, which `type ` may precede. */
  readonly exported: string;
  readonly local: string;
}

/** A name that a script uses and does not declare. */
export interface FreeName {
  readonly start: number;
  readonly name: string;
  /** Whether it stands alone in an object literal, as in `{ name }`. */
  readonly isShorthand: boolean;
  /** A `page` name is looked up at run time. So is a `page-function`, which may turn out to be a global one. */
  readonly meaning: ScriptImport | 'self' | 'page' | 'page-function';
}

/** A zscript or a handler in TypeScript or JavaScript. */
export interface TypedScript {
  readonly language: 'TypeScript' | 'JavaScript';
  readonly code: Snippet;
  /** The starts of its statements and names, for the source map. */
  readonly positions: readonly number[];
  /** Its imports and the word `export`, which a function body cannot hold. */
  readonly removed: readonly Range[];
  readonly awaits: boolean;
  /** Where a handler's last statement starts, if that is an expression. */
  readonly result: number | undefined;
  /** The variables that a block declares for the page. */
  readonly published: readonly { readonly name: string; readonly isMutable: boolean }[];
  /** These two are filled once all the page's ids and scripts are known. */
  readonly freeNames: FreeName[];
  readonly markup: (Range & { readonly page: CheckedPage })[];
}

export type JavaScriptlet = JavaCode & { readonly language: 'Java' };

/** A script with a mistake, or in a language that cannot be compiled, is `refused`. */
export type Script = TypedScript | JavaScriptlet | { readonly language: 'refused' };

/** Where a `${…}` stands in browser script. `quote` is the sign around its string, and is empty outside one. */
export interface Hole extends Range {
  readonly quote: string;
}

/** JavaScript for the browser: a `<script>`, a DOM handler, a `javascript:` link, or a member of a widget. */
export interface ClientScript {
  readonly kind: 'script' | 'handler' | 'link' | 'value';
  readonly code: Snippet;
  /** The code with a name in the place of each hole, and of `@command`. */
  readonly text: string;
  readonly positions: readonly number[];
  /** Its values are given in this order. */
  readonly holes: readonly Hole[];
  /** The string literals that have holes. */
  readonly joinedStrings: readonly Range[];
  readonly hasCommand: boolean;
  /** The globals that it assigns without declaring them, and those that it declares. */
  readonly assigned: readonly string[];
  readonly declared: readonly string[];
}

/** Browser script that code puts together from `literals`, with a hole between each two. */
export interface KnownScript {
  readonly literals: readonly string[];
  readonly script: ClientScript;
}
