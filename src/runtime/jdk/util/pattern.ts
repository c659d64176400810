import { StringBuilder } from '../lang/string-builder.js';
import { IllegalStateException } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import {
  everyMatch,
  groupOf,
  groupsOf,
  nextMatch,
  regex,
  replaceMatches,
  replacement,
} from '../language/regex.js';
import type { Dynamic, int } from '../language/types.js';
import { split } from '../methods/text.js';
import { Stream } from './stream.js';

export class Pattern {
  static readonly CASE_INSENSITIVE: int = 2;
  static readonly COMMENTS: int = 4;
  static readonly MULTILINE: int = 8;
  static readonly DOTALL: int = 32;
  static readonly UNICODE_CASE: int = 64;

  private constructor(
    private readonly source: string,
    private readonly inline: string,
  ) {}

  static compile(source: string, flags: int = 0): Pattern {
    const inline = [...'ixm s'].filter((_, bit) => flags & (2 << bit)).join('');
    regex(source, inline);
    return new Pattern(source, inline);
  }

  static matches(source: string, text: unknown): boolean {
    return Pattern.compile(source).matcher(text).matches();
  }

  static quote(text: string): string {
    return `\\Q${text}\\E`;
  }

  matcher(text: unknown): Matcher {
    return new Matcher(this.source, this.inline, (text as object).toString());
  }

  split(text: string, limit: int = 0): string[] {
    return split(text, (this.inline && `(?${this.inline})`) + this.source, limit);
  }

  splitAsStream(text: string): Stream<string> {
    return new Stream(this.split(text));
  }

  asPredicate(): (text: string) => boolean {
    return (text) => this.matcher(text).find();
  }

  asMatchPredicate(): (text: string) => boolean {
    return (text) => this.matcher(text).matches();
  }

  pattern(): string {
    return this.source;
  }

  toString(): string {
    return this.source;
  }
}

export class Matcher {
  #match: RegExpExecArray | null = null;
  #from = 0;
  #appended = 0;

  constructor(
    private readonly source: string,
    private readonly inline: string,
    private text: string,
  ) {}

  static quoteReplacement(text: string): string {
    return text.replace(/[\\$]/g, '\\$&');
  }

  get #found(): RegExpExecArray {
    if (!this.#match) throw new IllegalStateException('No match found');
    return this.#match;
  }

  matches(): boolean {
    this.#match = regex(this.source, this.inline, true).exec(this.text);
    return this.#match !== null;
  }

  lookingAt(): boolean {
    return this.find(0) && this.start() === 0;
  }

  find(from?: int): boolean {
    const lastEnd = from ?? (this.#match ? this.end() : 0);
    this.#match = nextMatch(this.text, this.source, this.inline, from ?? this.#from, lastEnd);
    this.#from = this.#match ? Math.max(this.end(), this.start() + 1) : Infinity;
    return this.#match !== null;
  }

  reset(text: unknown = this.text): Matcher {
    [this.text, this.#match, this.#from, this.#appended] = [String(text), null, 0, 0];
    return this;
  }

  group(which: Dynamic = 0): string | null {
    return groupOf(this.#found, which)[1] ?? null;
  }

  groupCount(): int {
    return groupsOf(regex(`${this.source}|`, this.inline).exec('')!).length - 1;
  }

  #span(which: Dynamic): [int, int] {
    const [name] = groupOf(this.#found, which);
    const { indices } = this.#found;
    return (name ? indices!.groups![name] : indices![0]) ?? [-1, -1];
  }

  start(group: Dynamic = 0): int {
    return this.#span(group)[0];
  }

  end(group: Dynamic = 0): int {
    return this.#span(group)[1];
  }

  #at(match: RegExpExecArray): Matcher {
    const result = new Matcher(this.source, this.inline, this.text);
    result.#match = match;
    return result;
  }

  results(): Stream<Matcher> {
    return new Stream(everyMatch(this.text, this.source, this.inline)).map((match) => this.#at(match));
  }

  #replace(by: unknown, limit?: int): string {
    const textFor = (match: RegExpExecArray): string =>
      typeof by === 'string' ? by : asFunction(by, 'apply')(this.#at(match));
    return replaceMatches(this.text, everyMatch(this.text, this.source, this.inline), textFor, limit);
  }

  replaceAll(by: string): string;
  replaceAll(by: (match: Matcher) => string): string;
  replaceAll(by: unknown): string {
    return this.#replace(by);
  }

  replaceFirst(by: string): string {
    return this.#replace(by, 1);
  }

  appendReplacement(out: StringBuilder, by: string): Matcher {
    out.append(this.text.slice(this.#appended, this.start()) + replacement(this.#found, by));
    this.#appended = this.end();
    return this;
  }

  appendTail(out: StringBuilder): StringBuilder {
    return out.append(this.text.slice(this.#appended));
  }
}
