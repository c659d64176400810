// What the type checker sees in place of EL. Code that uses these is never run, so they are only declared.
import type { Untyped } from '../../core/untyped.js';
import type { Bounds } from '../for-each.js';
import type { Arguments, Scope } from '../scope.js';
import type { Component } from '../../core/component.js';
import type { ForEachStatus } from '../../core/template.js';

type PropertyName<Key> = Key extends `get${infer Name}` | `is${infer Name}`
  ? Name extends '' | Uncapitalize<Name>
    ? never
    : Uncapitalize<Name>
  : never;

/** `getName()` and `isDone()` as the properties `name` and `done`. */
type Getters<T> = {
  [
    Key in keyof T as T[Key] extends () => unknown ? PropertyName<Key> : never
  ]: T[Key] extends () => infer Value ? Value : never;
};

type Members<T> =
  T extends ReadonlyMap<unknown, infer Value>
    ? Record<string, Value>
    : T extends Component
      ? Component extends T
        ? Untyped
        : T & { open: boolean }
      : T extends string | Iterable<unknown>
        ? T & Getters<T> & { empty: boolean }
        : keyof Getters<T> extends never
          ? T
          : T & Getters<T>;

/** A value as EL reads its properties. What has no known type has any property. */
type Bean<T> = unknown extends T
  ? Untyped
  : [NonNullable<T>] extends [never]
    ? Untyped
    : Members<NonNullable<T>>;

/** Where any name is a key, the one that is read counts as declared, which `noPropertyAccessFromIndexSignature` asks for. */
type Declaring<T, Name extends string> = unknown extends T
  ? T
  : string extends keyof T
    ? T & Record<Name, T[Name & keyof T]>
    : T;

type ItemOf<T> = unknown extends T
  ? Untyped
  : T extends ReadonlyMap<infer Key, infer Value>
    ? { key: Key; value: Value }
    : T extends string
      ? T
      : T extends { getElementAt(index: number): infer Item }
        ? Item
        : T extends Iterable<infer Item>
          ? Item
          : T extends null | undefined
            ? never
            : Untyped;

type ElementOf<T> =
  T extends ReadonlyMap<unknown, infer Value>
    ? unknown extends Value
      ? Untyped
      : Value
    : T extends string
      ? Untyped
      : ItemOf<T>;

/** What a property takes from a binding. Text is converted, and anything has a text. */
type Accepted<Property> = [NonNullable<Property>] extends [string]
  ? unknown
  : [NonNullable<Property>] extends [number | bigint | { toFixed(): string }]
    ? number | bigint | { toFixed(): string } | string | null | undefined
    : [NonNullable<Property>] extends [boolean | Date]
      ? Property | string | null | undefined
      : unknown;

/** A view model's methods, by name. */
type Commands<ViewModel> = unknown extends ViewModel
  ? string
  : {
      [Key in keyof ViewModel]: ViewModel[Key] extends (...args: never[]) => unknown ? Key : never;
    }[keyof ViewModel];

/** A parameter of a command's method. One that is not declared, or has no type, takes anything. */
type Parameter<ViewModel, Name, Index extends number> = Name extends keyof ViewModel
  ? ViewModel[Name] extends (...args: infer Args) => unknown
    ? `${Index}` extends keyof Args
      ? unknown extends Args[Index]
        ? Untyped
        : NonNullable<Args[Index]>
      : Untyped
    : Untyped
  : Untyped;

/** An object as a binding saves one of its properties. */
type Saved<T, Name extends string> = unknown extends T
  ? Untyped
  : `set${Capitalize<Name>}` extends keyof T
    ? Untyped
    : Name extends keyof T
      ? Pick<T, Name>
      : Name extends keyof Getters<T>
        ? Readonly<Record<Name, unknown>>
        : Untyped;

type Round<Items> = [each: ItemOf<Items>, status: ForEachStatus<ItemOf<Items>>];

export interface Types {
  untyped(...parts: unknown[]): Untyped;
  bean<T, Name extends string>(value: T, name: Name): Declaring<Bean<T>, Name>;
  element<T>(target: T, key: unknown): ElementOf<T>;
  named<Names>(): <Name extends string>(name: Name) => Name extends keyof Names ? Names[Name] : Untyped;
  composer<T>(type: T, name?: string): T extends new () => infer Instance ? Instance : Untyped;
  command<ViewModel>(
    viewModel: ViewModel,
    name: Commands<NonNullable<ViewModel>>,
    ...checks: unknown[]
  ): string;
  parameter<ViewModel, Name extends string, Index extends number>(
    viewModel: ViewModel,
    name: Name,
    index: Index,
  ): Parameter<NonNullable<ViewModel>, Name, Index>;
  takes<Wanted>(
    parameter: Wanted,
  ): <const Value>(
    value: unknown extends Value ? Value : [NonNullable<Value>] extends [Wanted] ? Value : Wanted,
  ) => unknown;
  saved<T, Name extends string>(holder: T, name: Name): Saved<NonNullable<T>, Name>;
  fits<Property>(
    property: Property,
  ): <Value>(
    value: unknown extends Value ? Value : Value extends Accepted<Property> ? Value : Accepted<Property>,
  ) => unknown;
  forEach<Items>(
    scope: Scope,
    parent: Component,
    items: Items,
    bounds: Bounds,
    body: (scope: Scope, ...round: Round<Items>) => void,
  ): void;
  repeat<Items>(
    scope: Scope,
    host: Component,
    place: string,
    read: () => Bounds & { items?: Items },
    options: object,
    body: (scope: Scope, ...round: Round<Items>) => void,
  ): void;
  template<Items>(
    items: Items,
  ): (
    scope: Scope,
    owner: Component,
    name: string,
    parameters: Arguments,
    body: (scope: Scope, parent: Component, ...round: Round<Items>) => void,
  ) => void;
}

export const types = {} as Types;
