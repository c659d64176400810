// What a page does as it is built. A statement acts on the nearest component around it, which is its `self`.
import type { Location } from '../../diagnostics/source-file.js';
import type { Binding } from './bindings.js';
import type { Entries, Expression, Place, Variable } from './expressions.js';
import type { Script } from './scripts.js';

export type Block = readonly Statement[];

export type Creation =
  | { readonly kind: 'widget'; readonly className: string }
  /** `native` elements are markup, `xhtml` ones are components, and `document` ones are `html`, `head` and `body`. */
  | {
      readonly kind: 'html';
      readonly role: 'native' | 'xhtml' | 'document';
      readonly tag: string;
      readonly uri: string;
    }
  | {
      readonly kind: 'class';
      readonly type: Expression;
      /** The page of a macro that the class stands behind. */
      readonly macroPath?: string | undefined;
      /** The widget that a preview shows if the class cannot be made. */
      readonly standIn?: string | undefined;
    };

export interface Composer {
  /** A class or, where an expression gives it, a class, an instance or a list of them. */
  readonly value: Expression;
  /** The simple name of its class, where the page gives it. */
  readonly name?: string;
}

export interface Component {
  readonly kind: 'component';
  readonly location: Location;
  readonly variable: Variable;
  readonly creation: Creation;
  readonly composers: readonly Composer[];
  readonly body: Block;
  /** Whether it may be built several times, or never. */
  readonly isUncertain: boolean;
  /** Whether an expression directly in it needs the component itself. */
  readonly readsSelf: boolean;
}

export interface Branch {
  /** The last branch may have none. */
  readonly test: Expression | undefined;
  readonly body: Block;
}

/** A named value for a template or a macro. A live one is read anew each time. */
export interface Argument {
  readonly name: string;
  readonly value: Expression;
  readonly isLive: boolean;
}

/** The variables of one round of a loop. */
export interface Round {
  readonly each: Variable;
  readonly status: Variable;
}

type Property =
  /** An untyped value is converted by the runtime. */
  | {
      readonly kind: 'property';
      readonly location: Location;
      readonly name: string;
      readonly value: Expression;
      readonly isTyped: boolean;
      /** Whether the value is a literal that the property takes with no further effect. */
      readonly isConstant?: boolean;
    }
  | {
      readonly kind: 'markup-property';
      readonly name: string;
      readonly holder: Variable;
      readonly body: Block;
    }
  | {
      readonly kind: 'html-attribute';
      readonly location: Location;
      readonly name: string;
      readonly value: Expression;
    }
  | {
      readonly kind: 'custom-attribute';
      readonly location: Location;
      readonly scope: string;
      readonly name: string;
      readonly value: Expression;
    }
  | {
      readonly kind: 'annotation';
      readonly property: string | null;
      readonly name: string;
      readonly values: readonly (readonly [key: string, texts: readonly string[]])[];
    };

type Listener =
  | { readonly kind: 'handler'; readonly location: Location; readonly event: string; readonly script: Script }
  | {
      readonly kind: 'forward';
      readonly location: Location;
      readonly event: string;
      readonly target: Expression;
      readonly targetEvent: string;
      readonly data: Expression | undefined;
    }
  | {
      readonly kind: 'client';
      readonly role: 'attribute' | 'dom-listener' | 'widget-listener' | 'widget-method' | 'widget-field';
      readonly name: string;
      readonly value: Expression;
    };

type Control =
  | { readonly kind: 'branches'; readonly branches: readonly Branch[] }
  | { readonly kind: 'switch'; readonly subject: Variable; readonly value: Expression; readonly body: Block }
  | (Round & {
      readonly kind: 'for-each';
      readonly location: Location;
      readonly items: Expression;
      readonly bounds: Entries;
      readonly body: Block;
    })
  | {
      readonly kind: 'fulfill';
      readonly conditions: readonly (readonly [target: Expression, event: string])[];
      readonly body: Block;
    }
  /** Where a component's attributes end. Its composers are told before `body` runs. */
  | { readonly kind: 'children'; readonly hasComposers: boolean; readonly body: Block };

type Shadow =
  /** `<if>` or `<choose>` with a bound test. */
  | { readonly kind: 'choose'; readonly place: Place; readonly branches: readonly Branch[] }
  | (Round & {
      readonly kind: 'repeat';
      readonly place: Place;
      readonly loop: Entries;
      readonly isLive: boolean;
      readonly statusName: string;
      readonly evaluatesOnce: boolean;
      readonly body: Block;
    })
  | {
      readonly kind: 'apply';
      readonly place: Place;
      readonly id: string | undefined;
      readonly sources: Entries;
      readonly args: readonly Argument[];
      /** The attributes whose change builds the content anew. */
      readonly watched: readonly string[];
      readonly body: Block;
    };

type Content =
  | {
      readonly kind: 'text';
      readonly location: Location;
      readonly value: Expression;
      readonly isHtml: boolean;
    }
  | (Round & {
      readonly kind: 'template';
      /** The older binding gives a template to the component around `self` that has the model. */
      readonly owner: 'self' | 'model-owner';
      readonly name: Expression;
      readonly parameters: Entries;
      /** Whether it holds what no binding keeps up to date. */
      readonly evaluatesOnce: boolean;
      /** The collection that it is repeated for, where a binding tells. */
      readonly items: Expression | undefined;
      readonly parent: Variable;
      readonly body: Block;
    })
  | { readonly kind: 'other-page'; readonly location: Location; readonly path: Expression }
  | {
      readonly kind: 'inline-macro';
      readonly location: Location;
      readonly path: string;
      readonly args: readonly Argument[];
    }
  | {
      readonly kind: 'zscript';
      readonly location: Location;
      readonly script: Script;
      readonly isDeferred: boolean;
    }
  | { readonly kind: 'browser-script'; readonly properties: Entries; readonly isInHead: boolean };

type Directive =
  | { readonly kind: 'page-property'; readonly name: 'id' | 'title' | 'style'; readonly value: Expression }
  | {
      readonly kind: 'head-element';
      readonly tag: string;
      readonly attributes: Entries;
      readonly text?: Expression;
    }
  | { readonly kind: 'root-attributes'; readonly attributes: Entries }
  | { readonly kind: 'redirect'; readonly uri: Expression }
  | { readonly kind: 'variable-resolver' | 'function-mapper'; readonly instance: Expression }
  | { readonly kind: 'older-binder' }
  | {
      readonly kind: 'initiators';
      readonly initiators: readonly (readonly [instance: Expression, args: Entries])[];
      readonly body: Block;
    }
  | { readonly kind: 'composition'; readonly paths: readonly string[]; readonly body: Block };

export type Statement = Component | Property | Listener | Control | Shadow | Content | Directive | Binding;

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };
