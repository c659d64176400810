// Values, with every name resolved and every conversion spelt out.
import type { Location } from '../../diagnostics/source-file.js';
import type { BinaryOperator } from '../../el/expression.js';
import type { ClientScript } from './scripts.js';

/** A variable that the page declares. Each is one object, and the printer gives it a name like `name`. */
export interface Variable {
  readonly name: string;
}

/** The event that a command's arguments may read. */
export const EVENT: Variable = { name: 'event' };

/** Where a failure at run time is said to come from. */
export interface Place {
  readonly location: Location;
  /** The text that stands there. */
  readonly excerpt?: string;
}

/** A class that a module exports. `from` is a package or an absolute path. */
export interface ImportedClass {
  readonly kind: 'imported-class';
  readonly from: string;
  readonly exported: string;
  /** What the page calls it. */
  readonly name: string;
  /** The path from the export to a nested class. */
  readonly nested: readonly string[];
  readonly location: Location | undefined;
}

/** A name that only the running page can resolve. */
export interface Lookup {
  readonly kind: 'lookup';
  readonly name: string;
  readonly location?: Location;
  /** The variable that it finds unless a template is applied with a parameter of that name. */
  readonly likely?: Variable | undefined;
  /** For `$composer`, the class of the nearest composer. */
  readonly composer?: Expression | undefined;
}

export type Entries = readonly (readonly [name: string, value: Expression])[];

export type Expression =
  | { readonly kind: 'literal'; readonly value: string | number | boolean | null }
  | { readonly kind: 'number'; readonly digits: string; readonly isDouble: boolean }
  | { readonly kind: 'variable'; readonly variable: Variable; readonly location?: Location }
  | { readonly kind: 'self' | 'arg'; readonly location: Location }
  /** One of EL's implicit objects. `arity` tells how many of the scope and `self` it depends on. */
  | { readonly kind: 'implicit'; readonly name: string; readonly arity: number; readonly location: Location }
  | Lookup
  | ImportedClass
  | {
      readonly kind: 'property';
      readonly target: Expression;
      readonly name: string;
      readonly location: Location;
      readonly end: Location;
    }
  | { readonly kind: 'index'; readonly target: Expression; readonly key: Expression }
  | {
      readonly kind: 'method';
      readonly target: Expression;
      readonly name: string;
      readonly args: readonly Expression[];
      readonly location: Location;
      /** The export of Java's library that gives the method its meaning on plain values. */
      readonly library: string | undefined;
      /** Whether the receiver is a class or a stream, whose methods no type of the page describes. */
      readonly isForeign: boolean;
    }
  | { readonly kind: 'stream'; readonly source: Expression }
  | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Expression[] }
  | { readonly kind: 'core-function'; readonly name: string; readonly args: readonly Expression[] }
  | {
      readonly kind: 'static-method';
      readonly type: Expression;
      readonly name: string;
      readonly args: readonly Expression[];
    }
  | {
      readonly kind: 'mapped-function';
      readonly prefix: string;
      readonly name: string;
      readonly args: readonly Expression[];
    }
  | { readonly kind: 'instance'; readonly type: Expression; readonly args: readonly Expression[] }
  | { readonly kind: 'unary'; readonly operator: '-' | '!' | 'empty'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: Exclude<BinaryOperator, '+='>;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly yes: Expression;
      readonly no: Expression;
    }
  | { readonly kind: 'lambda'; readonly parameters: readonly Variable[]; readonly body: Expression }
  | { readonly kind: 'list' | 'set' | 'concatenation'; readonly items: readonly Expression[] }
  | { readonly kind: 'map'; readonly entries: readonly (readonly [Expression, Expression])[] }
  | {
      readonly kind: 'sequence';
      readonly variables: readonly Variable[];
      readonly items: readonly Expression[];
    }
  | { readonly kind: 'set-variable'; readonly variable: Variable; readonly value: Expression }
  | {
      readonly kind: 'set-property';
      readonly target: Expression;
      readonly key: Expression;
      readonly value: Expression;
    }
  /** `plain` is a value as components and TypeScript see it, without EL's boxed doubles. */
  | {
      readonly kind: 'conversion';
      readonly to: 'text' | 'propertyText' | 'test' | 'plain';
      readonly value: Expression;
    }
  | { readonly kind: 'located'; readonly place: Place; readonly value: Expression }
  /** A URL that is a file of the project. */
  | { readonly kind: 'asset'; readonly path: string; readonly file: string }
  | { readonly kind: 'by-locale'; readonly choices: Entries }
  | { readonly kind: 'pattern'; readonly source: string }
  | { readonly kind: 'matches-case'; readonly subject: Variable; readonly cases: readonly Expression[] }
  /** A value after its converter. */
  | { readonly kind: 'converted'; readonly value: Expression; readonly converter: Delegate }
  /** The function that runs browser script, with the values of the script's `${…}`. */
  | {
      readonly kind: 'client-function';
      readonly script: ClientScript;
      readonly values: readonly Expression[];
    };

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

/** A converter or a validator, with its arguments. */
export interface Delegate {
  readonly source:
    | { readonly kind: 'built-in'; readonly name: 'formattedNumber' | 'formattedDate' }
    /** A class of which all bindings share one instance. */
    | { readonly kind: 'shared'; readonly name: string; readonly instance: Expression }
    | { readonly kind: 'given'; readonly value: Expression };
  readonly args: Entries;
}

export function literal(value: string | number | boolean | null): Expression {
  return { kind: 'literal', value };
}

/** Also stands for what has a mistake. */
export const NULL = literal(null);

/** The type that a value certainly has. */
export function typeOf(node: Expression): 'string' | 'boolean' | undefined {
  switch (node.kind) {
    case 'literal':
      return typeof node.value === 'string'
        ? 'string'
        : typeof node.value === 'boolean'
          ? 'boolean'
          : undefined;
    case 'concatenation':
      return 'string';
    case 'conversion':
      return node.to === 'text' || node.to === 'propertyText'
        ? 'string'
        : node.to === 'test'
          ? 'boolean'
          : undefined;
    case 'unary':
      return node.operator === '-' ? undefined : 'boolean';
    case 'binary':
      return '+-*/%'.includes(node.operator) ? undefined : 'boolean';
    case 'conditional': {
      const type = typeOf(node.yes);
      return type && type === typeOf(node.no) ? type : undefined;
    }
    case 'located':
      return typeOf(node.value);
    default:
      return undefined;
  }
}

export function asText(value: Expression): Expression {
  return typeOf(value) === 'string' ? value : { kind: 'conversion', to: 'text', value };
}

export function asTest(value: Expression): Expression {
  return typeOf(value) === 'boolean' ? value : { kind: 'conversion', to: 'test', value };
}

export function asPlain(value: Expression): Expression {
  return typeOf(value) ? value : { kind: 'conversion', to: 'plain', value };
}
