import { parseDouble } from '../lang/double.js';
import { parseWhole } from '../lang/parse-whole.js';
import { InputMismatchException, NoSuchElementException } from '../language/exceptions.js';
import { nextMatch } from '../language/regex.js';
import type { Double, Dynamic, int, long } from '../language/types.js';
import { decode } from '../text/encodings.js';
import { InputStream } from './streams.js';

/** Reads the words, numbers and lines of a text, a reader or a stream. */
export class Scanner {
  #rest: string;
  #delimiter = '\\s+';

  constructor(source: Dynamic, charset?: unknown) {
    const isBytes = source instanceof InputStream;
    this.#rest = isBytes ? decode(source.readAllBytes(), charset) : (source.readRest?.() ?? source);
  }

  useDelimiter(pattern: unknown): Scanner {
    this.#delimiter = String(pattern);
    return this;
  }

  /** Where the next token starts and ends. */
  #token(): [start: int, end: int] | undefined {
    const leading = nextMatch(this.#rest, this.#delimiter, '', 0);
    const start = leading?.index === 0 ? leading[0].length : 0;
    if (start === this.#rest.length) return undefined;
    const after = nextMatch(this.#rest, this.#delimiter, '', start);
    const next =
      after?.[0] === '' && after.index === start
        ? nextMatch(this.#rest, this.#delimiter, '', start + 1)
        : after;
    return [start, next?.index ?? this.#rest.length];
  }

  #has(shape: RegExp): boolean {
    const span = this.#token();
    return span !== undefined && shape.test(this.#rest.slice(...span));
  }

  #number(shape: RegExp): string {
    if (this.hasNext() && !this.#has(shape)) throw new InputMismatchException();
    return this.next();
  }

  hasNext(): boolean {
    return this.#token() !== undefined;
  }

  next(): string {
    const span = this.#token();
    if (!span) throw new NoSuchElementException();
    const token = this.#rest.slice(...span);
    this.#rest = this.#rest.slice(span[1]);
    return token;
  }

  hasNextLine(): boolean {
    return this.#rest !== '';
  }

  nextLine(): string {
    if (!this.hasNextLine()) throw new NoSuchElementException('No line found');
    const [whole, line] = /([^\n\r]*)(?:\r\n?|\n)?/.exec(this.#rest)!;
    this.#rest = this.#rest.slice(whole.length);
    return line;
  }

  hasNextInt(): boolean {
    return this.#has(WHOLE);
  }

  nextInt(): int {
    return parseWhole(this.#number(WHOLE), 10, 32);
  }

  hasNextLong(): boolean {
    return this.#has(WHOLE);
  }

  nextLong(): long {
    return parseWhole(this.#number(WHOLE), 10, 64);
  }

  hasNextDouble(): boolean {
    return this.#has(DECIMAL);
  }

  nextDouble(): Double {
    return parseDouble(this.#number(DECIMAL));
  }

  close(): void {
    this.#rest = '';
  }
}

const WHOLE = /^[-+]?\d+$/;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
