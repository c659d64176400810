import type { Component } from '../core/component.js';
import { checkRule } from './check-rule.js';
import type { Constraint } from './constraint.js';
import { javaRegex } from './java-regex.js';
import { boundToWallClock, parseConstraint, type Rule } from './parse-constraint.js';
import { WrongValueException } from './wrong-value-exception.js';

const FLAGS = { positive: 1, negative: 2, zero: 4, empty: 256, strict: 512, future: 1, past: 2, today: 4 };

/** A regular expression in JavaScript's syntax, or in Java's as text or as an object that prints as such. */
type Pattern = RegExp | string | { toString(): string };

/** The constraint that text such as `no empty, /\d+/: Digits only` stands for. */
export class SimpleConstraint implements Constraint {
  static readonly NO_POSITIVE = 1;
  static readonly NO_NEGATIVE = 2;
  static readonly NO_ZERO = 4;
  static readonly NO_EMPTY = 256;
  static readonly STRICT = 512;
  /** Every constraint is checked in the same place here, so this flag changes nothing. */
  static readonly SERVER = 1024;
  static readonly NO_FUTURE = 1;
  static readonly NO_PAST = 2;
  static readonly NO_TODAY = 4;

  /** The text that the constraint was made from, if any. */
  readonly rawValue: string | null = null;
  /** Where the error box goes, such as `after_start`. */
  errorboxPosition?: string;
  /** @internal */
  rules: Rule[] = [];

  static getInstance(rules: string): SimpleConstraint {
    return new this(rules);
  }

  constructor(rules?: string);
  constructor(flags: number, message?: string | null);
  constructor(pattern: Pattern, message: string | null);
  constructor(flags: number, pattern: Pattern | null, message: string | null);
  constructor(...args: unknown[]) {
    if (args.length < 2 && typeof args[0] !== 'number') {
      this.rawValue = String(args[0] ?? '');
      ({ rules: this.rules, position: this.errorboxPosition } = parseConstraint(this.rawValue));
      return;
    }
    const flags = typeof args[0] === 'number' ? Number(args.shift()) : 0;
    const message = (args.pop() ?? undefined) as string | undefined;
    const [source] = args;
    for (const [kind, flag] of Object.entries(FLAGS).slice(0, 5)) {
      if (flags & flag) this.rules.push({ kind: kind as keyof typeof FLAGS, message });
    }
    if (!source) return;
    const pattern =
      source instanceof RegExp
        ? new RegExp(`^(?:${source.source})$`, source.flags.replace(/[gy]/g, ''))
        : javaRegex(String(source), '', true);
    this.rules.push({ kind: 'pattern', pattern, message });
  }

  /** The `NO_…` rules and `STRICT`, as bits. */
  get flags(): number {
    return this.rules.reduce((flags, { kind }) => flags | FLAGS[kind as keyof typeof FLAGS], 0);
  }

  /** The least number allowed. */
  get min(): number | null {
    return this.#bound('number', 'min', Number);
  }

  set min(min: number | null) {
    this.rules = [
      ...this.#withoutLimits(),
      { kind: 'number', min: min?.toString(), max: this.max?.toString() },
    ];
  }

  /** The greatest number allowed. */
  get max(): number | null {
    return this.#bound('number', 'max', Number);
  }

  set max(max: number | null) {
    this.rules = [
      ...this.#withoutLimits(),
      { kind: 'number', min: this.min?.toString(), max: max?.toString() },
    ];
  }

  /** The first day allowed. */
  get beginDate(): Date | null {
    return this.#bound('day', 'min', localDay);
  }

  /** The last day allowed. */
  get endDate(): Date | null {
    return this.#bound('day', 'max', localDay);
  }

  validate(component: Component | null, value: unknown): void {
    for (const rule of this.rules) {
      const builtIn = checkRule(rule, value, component);
      if (builtIn !== false) throw new WrongValueException(component, rule.message || builtIn);
    }
  }

  #withoutLimits(): Rule[] {
    return this.rules.filter((rule) => rule.kind !== 'number');
  }

  #bound<T>(kind: 'number' | 'day', end: 'min' | 'max', convert: (bound: string) => T): T | null {
    for (const rule of this.rules) if (rule.kind === kind && rule[end]) return convert(rule[end]);
    return null;
  }
}

function localDay(bound: string): Date {
  return new Date(boundToWallClock(bound).toISOString().slice(0, -1));
}
