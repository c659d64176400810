import type { Dynamic } from './types.js';

/** The Java exception that stands for an error of the browser or of the runtime. */
function counterpart(error: Error): object {
  if (error.name === 'ComponentNotFoundException') return ComponentNotFoundException.prototype;
  if (/^(Ui|WrongValues?)Exception$/.test(error.name)) return UiException.prototype;
  if (error.name === 'ParseException') return ParseException.prototype;
  if (error.name === 'NumberFormatException') return NumberFormatException.prototype;
  if (error.name === 'IllegalArgumentException') return IllegalArgumentException.prototype;
  if (error.name === 'IllegalStateException') return IllegalStateException.prototype;
  if (error.name === 'UnsupportedOperationException') return UnsupportedOperationException.prototype;
  if (error.name.endsWith('IndexOutOfBoundsException')) return IndexOutOfBoundsException.prototype;
  if (error instanceof TypeError && /null|undefined/.test(error.message))
    return NullPointerException.prototype;
  return RuntimeException.prototype;
}

export class Throwable extends Error {
  static readonly className: string = 'java.lang.Throwable';

  constructor(message?: Dynamic, cause?: Dynamic) {
    const wraps = message instanceof Error;
    super(wraps ? String(message) : (message ?? undefined), { cause: wraps ? message : (cause ?? null) });
    this.name = new.target.className.replace(/.*[.$]/, '');
  }

  getMessage(): string {
    return (this.message || null) as string;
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
    const kind = Throwable.prototype.isPrototypeOf(value) ? value : counterpart(value);
    return kind === this.prototype || this.prototype.isPrototypeOf(kind);
  }
}

export class JavaError extends Throwable {
  static override readonly className: string = 'java.lang.Error';
}

export class AssertionError extends JavaError {
  static override readonly className: string = 'java.lang.AssertionError';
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
