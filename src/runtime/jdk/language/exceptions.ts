import type { Dynamic, int } from './types.js';

/** The Java exception that stands for an error of the browser, of the runtime or of a back end. */
export function counterpart(error: Error): typeof Throwable {
  if (error instanceof TypeError && /null|undefined|not iterable/.test(error.message))
    return NullPointerException;
  if (/call stack|too much recursion/.test(error.message)) return StackOverflowError;
  if (/^WrongValues?Exception$/.test(error.name)) return UiException;
  if (error.name.endsWith('IndexOutOfBoundsException')) return IndexOutOfBoundsException;
  const named = [
    ArithmeticException,
    ComponentNotFoundException,
    IllegalArgumentException,
    IllegalStateException,
    IOException,
    NoSuchElementException,
    NullPointerException,
    NumberFormatException,
    ParseException,
    SecurityException,
    UiException,
    UnsupportedOperationException,
  ];
  return named.find(({ className }) => className.endsWith(`.${error.name}`)) ?? RuntimeException;
}

export function isThrownByJava(error: unknown): error is Throwable {
  return Throwable.prototype.isPrototypeOf(Object(error));
}

export class Throwable extends Error {
  static readonly className: string = 'java.lang.Throwable';

  readonly #detail: string | null;
  readonly #suppressed: Throwable[] = [];

  constructor(message?: Dynamic, cause?: Dynamic) {
    const wraps = message instanceof Error;
    const detail = wraps ? String(message) : (message ?? null);
    super(detail ?? undefined, { cause: wraps ? message : cause instanceof Error ? cause : null });
    this.#detail = detail;
  }

  /** An accessor, so that a subclass may have a `getName()` of its own. */
  override get name(): string {
    return (this.constructor as typeof Throwable).className.replace(/.*[.$]/, '');
  }

  getMessage(): string {
    return this.#detail as string;
  }

  addSuppressed(other: Throwable): void {
    this.#suppressed.push(other);
  }

  getSuppressed(): Throwable[] {
    return [...this.#suppressed];
  }

  getLocalizedMessage(): string {
    return this.getMessage();
  }

  getCause(): Throwable {
    return (this.cause ?? null) as Throwable;
  }

  override toString(): string {
    const name = (this.constructor as typeof Throwable).className;
    return this.getMessage() === null ? name : `${name}: ${this.getMessage()}`;
  }

  /** Lets a catch clause take errors that were not thrown by Java code. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (!(value instanceof Error)) return false;
    const kind = isThrownByJava(value) ? value : counterpart(value).prototype;
    return kind === this.prototype || this.prototype.isPrototypeOf(kind);
  }
}

export class JavaError extends Throwable {
  static override readonly className: string = 'java.lang.Error';
}

export class ExceptionInInitializerError extends JavaError {
  static override readonly className: string = 'java.lang.ExceptionInInitializerError';
}

export class AssertionError extends JavaError {
  static override readonly className: string = 'java.lang.AssertionError';
}

export class StackOverflowError extends JavaError {
  static override readonly className: string = 'java.lang.StackOverflowError';
}

export class Exception extends Throwable {
  static override readonly className: string = 'java.lang.Exception';
}

export class CloneNotSupportedException extends Exception {
  static override readonly className: string = 'java.lang.CloneNotSupportedException';
}

export class InterruptedException extends Exception {
  static override readonly className: string = 'java.lang.InterruptedException';
}

export class IOException extends Exception {
  static override readonly className: string = 'java.io.IOException';
}

export class UnsupportedEncodingException extends IOException {
  static override readonly className: string = 'java.io.UnsupportedEncodingException';
}

export class ParseException extends Exception {
  static override readonly className: string = 'java.text.ParseException';

  constructor(
    message?: Dynamic,
    readonly errorOffset: int = 0,
  ) {
    super(message);
  }
}

export class RuntimeException extends Exception {
  static override readonly className: string = 'java.lang.RuntimeException';
}

export class ArithmeticException extends RuntimeException {
  static override readonly className: string = 'java.lang.ArithmeticException';
}

export class ClassCastException extends RuntimeException {
  static override readonly className: string = 'java.lang.ClassCastException';
}

export class ConcurrentModificationException extends RuntimeException {
  static override readonly className: string = 'java.util.ConcurrentModificationException';
}

export class IllegalArgumentException extends RuntimeException {
  static override readonly className: string = 'java.lang.IllegalArgumentException';
}

export class NumberFormatException extends IllegalArgumentException {
  static override readonly className: string = 'java.lang.NumberFormatException';
}

export class IllegalStateException extends RuntimeException {
  static override readonly className: string = 'java.lang.IllegalStateException';
}

export class IndexOutOfBoundsException extends RuntimeException {
  static override readonly className: string = 'java.lang.IndexOutOfBoundsException';
}

export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly className: string = 'java.lang.ArrayIndexOutOfBoundsException';
}

export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly className: string = 'java.lang.StringIndexOutOfBoundsException';
}

export class NegativeArraySizeException extends RuntimeException {
  static override readonly className: string = 'java.lang.NegativeArraySizeException';
}

export class NoSuchElementException extends RuntimeException {
  static override readonly className: string = 'java.util.NoSuchElementException';
}

export class NullPointerException extends RuntimeException {
  static override readonly className: string = 'java.lang.NullPointerException';
}

export class SecurityException extends RuntimeException {
  static override readonly className: string = 'java.lang.SecurityException';
}

export class UnsupportedOperationException extends RuntimeException {
  static override readonly className: string = 'java.lang.UnsupportedOperationException';
}

export class UncheckedIOException extends RuntimeException {
  static override readonly className: string = 'java.io.UncheckedIOException';
}

export class EmptyStackException extends RuntimeException {
  static override readonly className: string = 'java.util.EmptyStackException';
}

export class MissingResourceException extends RuntimeException {
  static override readonly className: string = 'java.util.MissingResourceException';
}

export class InputMismatchException extends NoSuchElementException {
  static override readonly className: string = 'java.util.InputMismatchException';
}

export class PatternSyntaxException extends IllegalArgumentException {
  static override readonly className: string = 'java.util.regex.PatternSyntaxException';
}

export class IllegalFormatException extends IllegalArgumentException {
  static override readonly className: string = 'java.util.IllegalFormatException';
}

export class IllegalFormatConversionException extends IllegalFormatException {
  static override readonly className: string = 'java.util.IllegalFormatConversionException';
}

export class MissingFormatArgumentException extends IllegalFormatException {
  static override readonly className: string = 'java.util.MissingFormatArgumentException';
}

export class UnknownFormatConversionException extends IllegalFormatException {
  static override readonly className: string = 'java.util.UnknownFormatConversionException';
}

export class UiException extends RuntimeException {
  static override readonly className: string = 'org.zkoss.zk.ui.UiException';
}

export class ComponentNotFoundException extends UiException {
  static override readonly className: string = 'org.zkoss.zk.ui.ComponentNotFoundException';
}

/** Nothing throws it, since a modal window never suspends code. Java written for ZK 3 to 5 catches it. */
export class SuspendNotAllowedException extends UiException {
  static override readonly className: string = 'org.zkoss.zk.ui.SuspendNotAllowedException';
}

/** Stands where `zulc migrate` could not translate Java. */
export function notPorted(): Dynamic {
  throw new UnsupportedOperationException('This code has not been ported from Java yet');
}

/** A value that Java is about to use, which fails if it is null. */
export function present<T>(value: T | null | undefined): T {
  if (value == null) throw new NullPointerException();
  return value;
}

/** A failure in closing a resource is thrown only if the `try` block ended well. */
export function suppress(failure: Dynamic, inClosing: unknown): void {
  if (failure === undefined) throw inClosing;
  failure.addSuppressed?.(inClosing);
}
