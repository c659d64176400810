import { languageTag } from '../../format/locale.js';
import { PrintWriter, Writer } from '../io/writers.js';
import { at, store } from '../language/arrays.js';
import { present } from '../language/exceptions.js';
import type { int, long } from '../language/types.js';

export { identityHash as identityHashCode } from '../language/equality.js';

/** Writes whole lines to the browser's console. */
class ConsoleWriter extends Writer {
  #line = '';

  constructor(private readonly level: 'log' | 'warn') {
    super();
  }

  protected take(text: string): void {
    const lines = (this.#line + text).split('\n');
    this.#line = lines.pop()!;
    if (lines.length > 0) console[this.level](lines.join('\n'));
  }

  override flush(): void {
    if (this.#line) this.take('\n');
  }
}

export const out: PrintWriter = /* @__PURE__ */ new PrintWriter(/* @__PURE__ */ new ConsoleWriter('log'));
export const err: PrintWriter = /* @__PURE__ */ new PrintWriter(/* @__PURE__ */ new ConsoleWriter('warn'));

const properties = /* @__PURE__ */ new Map<string, string>();

/** The properties that mean something in a browser, and those that the page has set. Others are not defined. */
export function getProperty(name: string, otherwise: string | null = null): string | null {
  const { language, region } = new Intl.Locale(languageTag());
  const standard: Record<string, string | undefined> = {
    'line.separator': '\n',
    'file.separator': '/',
    'path.separator': ':',
    'file.encoding': 'UTF-8',
    'user.language': language,
    'user.country': region,
    'user.timezone': new Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
  return properties.get(name) ?? (Object.hasOwn(standard, name) ? standard[name] : undefined) ?? otherwise;
}

export function setProperty(name: string, value: string): string | null {
  const old = getProperty(name);
  properties.set(name, present(value));
  return old;
}

export function clearProperty(name: string): string | null {
  const old = getProperty(name);
  properties.delete(name);
  return old;
}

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
