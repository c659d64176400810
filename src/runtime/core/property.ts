import type { Component } from './component.js';
import { toFlag, toNumber, toText } from './convert.js';

/** Everything about one property of a component class. */
export interface Property<Value> {
  /** Tells the compiler how to check and convert a literal attribute. */
  readonly kind: 'text' | 'url' | 'flag' | 'integer' | 'number' | 'choice' | 'any';
  readonly initial: Value;
  readonly choices?: readonly string[];
  /** Why it does nothing here, as a sentence, for a property that ZK has. The compiler warns of its use. */
  readonly noEffect?: string;
  /** Turns what is assigned, which may be text from a page, into the value that is kept. */
  convert?(value: unknown): Value;
  /** Shows the value on the root element. It runs only for properties that were assigned. */
  draw?(element: HTMLElement, value: Value): void;
}

type Draw<Value> = Property<Value>['draw'];

/** The kinds of property. */
export const prop = {
  text: (initial = '', draw?: Draw<string>): Property<string> => ({
    kind: 'text',
    initial,
    convert: toText,
    draw,
  }),
  /** Text that names a page or an asset. */
  url: (): Property<string> => ({ kind: 'url', initial: '', convert: toText }),
  flag: (initial = false, draw?: Draw<boolean>): Property<boolean> => ({
    kind: 'flag',
    initial,
    convert: toFlag,
    draw,
  }),
  integer: (initial = 0, draw?: Draw<number>): Property<number> => ({
    kind: 'integer',
    initial,
    convert: (value) => Math.trunc(toNumber(value)),
    draw,
  }),
  number: (initial = 0): Property<number> => ({ kind: 'number', initial, convert: toNumber }),
  /** One of some words. The first is the default. */
  choice: <const Word extends string>(...choices: Word[]): Property<Word> => ({
    kind: 'choice',
    initial: choices[0],
    choices,
    convert: (value) => (toText(value) || choices[0]) as Word,
  }),
  /** Anything else. A literal attribute reaches `convert` as text. */
  any: <Value>(initial: Value, convert?: (value: unknown) => Value): Property<Value> => ({
    kind: 'any',
    initial,
    convert,
  }),
};

export type PropertyTable = Record<string, Property<unknown>>;

export type PropertyValues<Table extends PropertyTable> = {
  -readonly [Name in keyof Table]: Table[Name]['initial'];
};

type Extended<Base extends typeof Component, Table extends PropertyTable> = Omit<Base, 'prototype'> &
  (new () => InstanceType<Base> & PropertyValues<Table>);

/**
 * A subclass of `base` with an accessor for each property in `table`:
 * `class Stars extends withProperties(HtmlBasedComponent, { count: prop.integer(3) }) {}`.
 */
export function withProperties<Base extends typeof Component, Table extends PropertyTable>(
  base: Base,
  table: Table,
): Extended<Base, Table> {
  class WithProperties extends (base as typeof Component) {
    static override properties = { ...base.properties, ...table };
  }
  for (const [name, { initial, convert }] of Object.entries(table)) {
    Object.defineProperty(WithProperties.prototype, name, {
      configurable: true,
      get(this: Component) {
        return this.readProperty(name, initial);
      },
      set(this: Component, value: unknown) {
        this.writeProperty(name, convert ? convert(value) : value, initial);
      },
    });
  }
  return WithProperties as unknown as Extended<Base, Table>;
}
