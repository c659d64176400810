import { print } from '../language/print.js';
import { at, store } from '../language/arrays.js';
import type { int, long } from '../language/types.js';
import { format } from './format.js';

export { identityHash as identityHashCode } from '../language/equality.js';

/** Writes whole lines to the browser's console. */
class PrintStream {
  #line = '';

  constructor(private readonly level: 'log' | 'warn') {}

  print(value: unknown): void {
    const lines = (this.#line + print(value)).split('\n');
    this.#line = lines.pop()!;
    if (lines.length > 0) console[this.level](lines.join('\n'));
  }

  println(value: unknown = ''): void {
    this.print(`${print(value)}\n`);
  }

  printf(pattern: unknown, ...args: unknown[]): void {
    this.print(format(pattern, ...args));
  }

  format(pattern: unknown, ...args: unknown[]): void {
    this.printf(pattern, ...args);
  }

  flush(): void {
    if (this.#line) this.println();
  }
}

export const out: PrintStream = /* @__PURE__ */ new PrintStream('log');
export const err: PrintStream = /* @__PURE__ */ new PrintStream('warn');

export function currentTimeMillis(): long {
  return Date.now();
}

export function nanoTime(): long {
  return Math.round(performance.now() * 1e6);
}

export function lineSeparator(): string {
  return '\n';
}

export function arraycopy<T>(source: T[], from: int, target: T[], to: int, length: int): void {
  const items = Array.from({ length }, (_, offset) => at(source, from + offset));
  items.forEach((item, offset) => store(target, to + offset, item));
}
