import { javaRegex } from '../../constraint/java-regex.js';
import { IllegalStateException } from '../language/exceptions.js';
import { everyMatch, toReplacement } from '../language/regex.js';
import type { int } from '../language/types.js';
import { split } from '../methods/text.js';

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
    javaRegex(source, inline);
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

  constructor(
    private readonly source: string,
    private readonly inline: string,
    private readonly text: string,
  ) {}

  static quoteReplacement(text: string): string {
    return text.replace(/[\\$]/g, '\\$&');
  }

  get #found(): RegExpExecArray {
    if (!this.#match) throw new IllegalStateException('No match found');
    return this.#match;
  }

  matches(): boolean {
    const whole = javaRegex(this.source, this.inline, true);
    this.#match = new RegExp(whole, `${whole.flags}d`).exec(this.text);
    return this.#match !== null;
  }

  lookingAt(): boolean {
    return this.find(0) && this.start() === 0;
  }

  find(from: int = this.#from): boolean {
    this.#match = Object.assign(everyMatch(this.source, this.inline), { lastIndex: from }).exec(this.text);
    this.#from = this.#match ? Math.max(this.end(), this.start() + 1) : Infinity;
    return this.#match !== null;
  }

  group(which: unknown = 0): string | null {
    return (typeof which === 'number' ? this.#found[which] : this.#found.groups?.[String(which)]) ?? null;
  }

  groupCount(): int {
    return javaRegex(`${this.source}|`, this.inline).exec('')!.length - 1;
  }

  start(group: int = 0): int {
    return this.#found.indices![group]?.[0] ?? -1;
  }

  end(group: int = 0): int {
    return this.#found.indices![group]?.[1] ?? -1;
  }

  replaceAll(by: string): string {
    return this.text.replace(everyMatch(this.source, this.inline), toReplacement(by));
  }

  replaceFirst(by: string): string {
    return this.text.replace(javaRegex(this.source, this.inline), toReplacement(by));
  }
}
