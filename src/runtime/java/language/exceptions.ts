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
  constructor(message?: Dynamic, cause?: Dynamic) {
    const wraps = message instanceof Error;
    super(wraps ? String(message) : (message ?? undefined), { cause: wraps ? message : (cause ?? null) });
    this.name = new.target.name;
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
    const name = (this.constructor as Dynamic).className ?? `java.lang.${this.name}`;
    return this.getMessage() === null ? name : `${name}: ${this.getMessage()}`;
  }

  /** Lets a catch clause take errors that were not thrown by Java code. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (!(value instanceof Error)) return false;
    const kind = Throwable.prototype.isPrototypeOf(value) ? value : counterpart(value);
    return kind === this.prototype || this.prototype.isPrototypeOf(kind);
  }
}

export class JavaError extends Throwable {}
export class AssertionError extends JavaError {}
export class Exception extends Throwable {}
export class CloneNotSupportedException extends Exception {}
export class InterruptedException extends Exception {}
export class IOException extends Exception {}
export class UnsupportedEncodingException extends IOException {}
export class ParseException extends Exception {}
export class RuntimeException extends Exception {}
export class ArithmeticException extends RuntimeException {}
export class ClassCastException extends RuntimeException {}
export class ConcurrentModificationException extends RuntimeException {}
export class IllegalArgumentException extends RuntimeException {}
export class NumberFormatException extends IllegalArgumentException {}
export class IllegalStateException extends RuntimeException {}
export class IndexOutOfBoundsException extends RuntimeException {}
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class NegativeArraySizeException extends RuntimeException {}
export class NoSuchElementException extends RuntimeException {}
export class NullPointerException extends RuntimeException {}
export class SecurityException extends RuntimeException {}
export class UnsupportedOperationException extends RuntimeException {}
export class UiException extends RuntimeException {}
export class ComponentNotFoundException extends UiException {}

/** Stands where `zulc migrate` could not translate Java. */
export function notPorted(): Dynamic {
  throw new UnsupportedOperationException('This code has not been ported from Java yet');
}
