import { order } from '../language/equality.js';
import { present, StringIndexOutOfBoundsException } from '../language/exceptions.js';
import { print } from '../language/print.js';
import type { char, int } from '../language/types.js';
import { charAt, chars, substring } from '../methods/text.js';
import { IntStream } from '../util/number-streams.js';

export class StringBuilder {
  private text: string;

  /** Takes the first text, or a capacity, which has no effect. */
  constructor(start: unknown = '') {
    this.text = typeof start === 'number' ? '' : print(present(start));
  }

  append(value: unknown, start?: int, end?: int): StringBuilder {
    this.text += start === undefined ? print(value) : substring(print(value), start, end);
    return this;
  }

  appendCodePoint(code: int): StringBuilder {
    return this.append(String.fromCodePoint(code));
  }

  subSequence(start: int, end: int): string {
    return this.substring(start, end);
  }

  chars(): IntStream {
    return chars(this.text);
  }

  compareTo(other: StringBuilder): int {
    return order(this.text, other.text);
  }

  insert(index: int, value: unknown): StringBuilder {
    return this.replace(index, index, print(value));
  }

  replace(start: int, end: int, text: string): StringBuilder {
    this.text = substring(this.text, 0, start) + text + this.text.slice(end);
    return this;
  }

  delete(start: int, end: int): StringBuilder {
    return this.replace(start, end, '');
  }

  deleteCharAt(index: int): StringBuilder {
    return this.delete(index, index + this.charAt(index).length);
  }

  setCharAt(index: int, value: char): void {
    this.deleteCharAt(index).insert(index, value);
  }

  reverse(): StringBuilder {
    this.text = [...this.text].reverse().join('');
    return this;
  }

  length(): int {
    return this.text.length;
  }

  setLength(length: int): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    this.text = this.text.slice(0, length).padEnd(length, '\0');
  }

  isEmpty(): boolean {
    return this.text === '';
  }

  charAt(index: int): char {
    return charAt(this.text, index);
  }

  indexOf(text: string, from?: int): int {
    return this.text.indexOf(text, from);
  }

  lastIndexOf(text: string, from?: int): int {
    return this.text.lastIndexOf(text, from);
  }

  substring(start: int, end?: int): string {
    return substring(this.text, start, end);
  }

  toString(): string {
    return this.text;
  }
}

export class StringJoiner {
  private readonly parts: string[] = [];
  private emptyValue: string | undefined;

  constructor(
    private readonly separator: string,
    private readonly prefix: string = '',
    private readonly suffix: string = '',
  ) {}

  add(part: unknown): StringJoiner {
    this.parts.push(print(part));
    return this;
  }

  setEmptyValue(text: string): StringJoiner {
    this.emptyValue = text;
    return this;
  }

  length(): int {
    return this.toString().length;
  }

  toString(): string {
    if (this.parts.length === 0 && this.emptyValue !== undefined) return this.emptyValue;
    return this.prefix + this.parts.join(this.separator) + this.suffix;
  }
}
