import { languageTag } from '../../format/locale.js';
import { NoSuchElementException, present } from '../language/exceptions.js';
import type { int } from '../language/types.js';
import type { Locale } from '../util/locale.js';

export class StringTokenizer {
  private readonly tokens: string[];

  constructor(text: string, delimiters: string = ' \t\n\r\f', givesDelimiters: boolean = false) {
    const set = delimiters.replace(/[\\\]^-]/g, '\\$&');
    this.tokens = text.match(new RegExp(`[^${set}]+${givesDelimiters ? '|[^]' : ''}`, 'g')) ?? [];
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): string {
    return this.nextToken();
  }

  hasMoreTokens(): boolean {
    return this.tokens.length > 0;
  }

  countTokens(): int {
    return this.tokens.length;
  }

  nextToken(): string {
    if (!this.hasMoreTokens()) throw new NoSuchElementException();
    return this.tokens.shift()!;
  }
}

/** Orders text as the browser does for a locale, but for spaces and hyphens, which Java counts only in a tie. */
export class Collator {
  static readonly PRIMARY: int = 0;
  static readonly SECONDARY: int = 1;
  static readonly TERTIARY: int = 2;
  static readonly IDENTICAL: int = 3;

  #collator: Intl.Collator;
  #strength = Collator.TERTIARY;

  private constructor(private readonly tag: string) {
    this.#collator = new Intl.Collator(tag);
  }

  static getInstance(locale?: Locale): Collator {
    return new Collator(languageTag(locale));
  }

  get strength(): int {
    return this.#strength;
  }

  set strength(strength: int) {
    this.#strength = strength;
    this.#collator = new Intl.Collator(this.tag, { sensitivity: (['base', 'accent'] as const)[strength] });
  }

  compare(left: string, right: string): int {
    const [first, second] = [left, right].map((text) => text.replace(/[\s-]/g, ''));
    const byLetters = this.#collator.compare(first, second);
    return byLetters || this.#strength === Collator.PRIMARY
      ? byLetters
      : Math.sign(left.length - right.length);
  }

  equals(left: string, right?: string): boolean {
    return right === undefined ? (left as unknown) === this : this.compare(left, right) === 0;
  }
}

export class NormalizerForm {
  static readonly NFC: string = 'NFC';
  static readonly NFD: string = 'NFD';
  static readonly NFKC: string = 'NFKC';
  static readonly NFKD: string = 'NFKD';
}

export class Normalizer {
  static normalize(text: unknown, form: unknown): string {
    return String(present(text)).normalize(String(form));
  }

  static isNormalized(text: unknown, form: unknown): boolean {
    return Normalizer.normalize(text, form) === String(text);
  }
}
