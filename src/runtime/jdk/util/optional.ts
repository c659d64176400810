import { box } from '../language/numbers.js';
import { print } from '../language/print.js';
import { hashOf, same } from '../language/equality.js';
import { NoSuchElementException, present } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import type { double, Dynamic, int, long } from '../language/types.js';
import { Stream } from './stream.js';

/** What `Optional` and its kinds for numbers share. */
export class BaseOptional<T = Dynamic> {
  constructor(protected readonly value: T | null) {}

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  get(): T {
    return this.orElseThrow();
  }

  getAsInt(): T {
    return this.get();
  }

  getAsLong(): T {
    return this.get();
  }

  getAsDouble(): T {
    return this.get();
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  orElseGet(supply: () => T): T {
    return this.value ?? asFunction(supply, 'get')();
  }

  orElseThrow(supply?: () => unknown): T {
    if (this.value !== null) return this.value;
    throw supply ? asFunction(supply, 'get')() : new NoSuchElementException('No value present');
  }

  ifPresent(action: (value: T) => void): void {
    if (this.isPresent()) asFunction(action, 'accept')(this.value);
  }

  ifPresentOrElse(action: (value: T) => void, otherwise: () => void): void {
    if (this.isPresent()) this.ifPresent(action);
    else asFunction(otherwise, 'run')();
  }

  equals(other: unknown): boolean {
    return other instanceof BaseOptional && same(this.value, other.value);
  }

  hashCode(): int {
    return hashOf(this.value);
  }

  protected describe(name: string): string {
    return this.isPresent() ? `${name}[${print(this.value)}]` : `${name}.empty`;
  }
}

export class Optional<T = Dynamic> extends BaseOptional<T> {
  static of<T>(value: T): Optional<T> {
    return new Optional(present(value));
  }

  static ofNullable<T>(value: T | null | undefined): Optional<T> {
    return new Optional<T>(value ?? null);
  }

  static empty<T>(): Optional<T> {
    return new Optional<T>(null);
  }

  or(supply: () => Optional<T>): Optional<T> {
    return this.isPresent() ? this : asFunction(supply, 'get')();
  }

  filter(test: (value: T) => boolean): Optional<T> {
    return this.isPresent() && asFunction(test, 'test')(this.value) ? this : Optional.empty();
  }

  map<R>(change: (value: T) => R): Optional<R> {
    return Optional.ofNullable(this.isPresent() ? asFunction(change, 'apply')(this.value) : null);
  }

  flatMap<R>(change: (value: T) => Optional<R>): Optional<R> {
    return this.isPresent() ? asFunction(change, 'apply')(this.value) : Optional.empty();
  }

  stream(): Stream<T> {
    return new Stream(this.isPresent() ? [this.get()] : []);
  }

  override toString(): string {
    return this.describe('Optional');
  }
}

export class OptionalInt extends BaseOptional<int> {
  static of(value: int): OptionalInt {
    return new OptionalInt(value);
  }

  static empty(): OptionalInt {
    return new OptionalInt(null);
  }

  override toString(): string {
    return this.describe('OptionalInt');
  }
}

export class OptionalLong extends BaseOptional<long> {
  static of(value: long): OptionalLong {
    return new OptionalLong(value);
  }

  static empty(): OptionalLong {
    return new OptionalLong(null);
  }

  override toString(): string {
    return this.describe('OptionalLong');
  }
}

export class OptionalDouble extends BaseOptional<double> {
  static of(value: double): OptionalDouble {
    return new OptionalDouble(box(value));
  }

  static empty(): OptionalDouble {
    return new OptionalDouble(null);
  }

  override toString(): string {
    return this.describe('OptionalDouble');
  }
}
