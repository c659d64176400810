import { print } from '../language/print.js';
import { hashOf, same } from '../language/equality.js';
import { NoSuchElementException, NullPointerException } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import type { Dynamic, int } from '../language/types.js';

export class Optional<T = Dynamic> {
  private constructor(private readonly value: T | null) {}

  static of<T>(value: T): Optional<T> {
    if (value == null) throw new NullPointerException();
    return new Optional(value);
  }

  static ofNullable<T>(value: T | null | undefined): Optional<T> {
    return new Optional<T>(value ?? null);
  }

  static empty<T>(): Optional<T> {
    return new Optional<T>(null);
  }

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

  or(supply: () => Optional<T>): Optional<T> {
    return this.isPresent() ? this : asFunction(supply, 'get')();
  }

  ifPresent(action: (value: T) => void): void {
    if (this.isPresent()) asFunction(action, 'accept')(this.value);
  }

  ifPresentOrElse(action: (value: T) => void, otherwise: () => void): void {
    if (this.isPresent()) this.ifPresent(action);
    else asFunction(otherwise, 'run')();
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

  equals(other: unknown): boolean {
    return other instanceof Optional && same(this.value, other.value);
  }

  hashCode(): int {
    return hashOf(this.value);
  }

  toString(): string {
    return this.isPresent() ? `Optional[${print(this.value)}]` : 'Optional.empty';
  }
}
