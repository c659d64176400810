import { languageTag } from '../../format/locale.js';
import { NoSuchElementException } from '../language/exceptions.js';
import type { int } from '../language/types.js';
import type { Locale } from '../util/locale.js';

export class StringTokenizer {
  private readonly tokens: string[];

  constructor(text: string, delimiters: string = ' \t\n\r\f') {
    this.tokens = [...delimiters]
      .reduce((parts, one) => parts.flatMap((part) => part.split(one)), [text])
      .filter(Boolean);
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

/** Orders text as the browser does for a locale. */
export class Collator {
  private constructor(private readonly collator: Intl.Collator) {}

  static getInstance(locale?: Locale): Collator {
    return new Collator(new Intl.Collator(languageTag(locale)));
  }

  compare(left: string, right: string): int {
    return this.collator.compare(left, right);
  }
}
