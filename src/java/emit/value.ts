import type { JavaType } from '../model/types.js';

/** How tightly an expression binds, from loosest to tightest. */
export const Level = {
  assignment: 2,
  conditional: 3,
  or: 4,
  and: 5,
  bitOr: 6,
  bitXor: 7,
  bitAnd: 8,
  equality: 9,
  relation: 10,
  shift: 11,
  sum: 12,
  product: 13,
  unary: 15,
  primary: 20,
} as const;

/** A translated expression. */
export interface Value {
  readonly code: string;
  readonly type: JavaType;
  readonly level: number;
  /** Set on a literal. */
  readonly constant?: number | string | undefined;
  /** Set where TypeScript sees the code as `Dynamic` already, so that it needs no cast. */
  readonly loose?: boolean | undefined;
  /** Set where the value's class is its static type itself, and not a subclass. */
  readonly exact?: boolean | undefined;
  /** Set on a double that was taken out of its box: the same value before that. */
  readonly boxed?: Value | undefined;
  /** Set on a lambda: its `()` type, even where it is made an instance of an interface. */
  readonly signature?: JavaType | undefined;
  /** Set on a lambda, and on a collector that has some: their keys in the call graph. */
  readonly callbacks?: readonly string[] | undefined;
  /** Set on a stream with a step that waits. */
  readonly isWaitingStream?: boolean | undefined;
  /** Set on a template literal: what lies between its backticks. */
  readonly template?: string | undefined;
}

export function value(code: string, type: JavaType, level: number = Level.primary): Value {
  return { code, type, level };
}

export function looseValue(code: string, type: JavaType): Value {
  return { code, type, level: Level.primary, loose: true };
}

/** A value's code, in parentheses unless it binds at least as tightly as `level`. */
export function operand(given: Value, level: number = Level.primary): string {
  const isBareNumber = level === Level.primary && typeof given.constant === 'number';
  return given.level >= level && !isBareNumber ? given.code : `(${given.code})`;
}

export function list(values: readonly Value[]): string {
  return values.map((one) => one.code).join(', ');
}

export function quote(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}'`;
}

export function indent(lines: readonly string[]): string {
  return lines.join('\n').replace(/^(?=.)/gm, '  ');
}

export function braces(lines: readonly string[]): string {
  return lines.length > 0 ? `{\n${indent(lines)}\n}` : '{}';
}
