import { plain } from '../../core/java-text.js';
import { DecimalFormat as PatternFormat } from '../../format/decimal-format.js';
import { languageTag } from '../../format/locale.js';
import {
  currencyOf,
  currencySymbol,
  numberSymbols,
  type NumberSymbols,
} from '../../format/number-symbols.js';
import { copyOf } from '../language/classes.js';
import { IllegalArgumentException, ParseException, present } from '../language/exceptions.js';
import { isA } from '../language/kinds.js';
import type { AnyNumber, char, Dynamic, int } from '../language/types.js';
import { BigDecimal } from '../math/big-decimal.js';
import { Locale } from '../util/locale.js';

export class DecimalFormatSymbols {
  readonly locale: Locale;
  decimalSeparator: char;
  groupingSeparator: char;
  monetaryDecimalSeparator: char;
  minusSign: char;
  percent: char;
  currencySymbol: string;

  constructor(locale: Locale = Locale.getDefault()) {
    const tag = languageTag(locale);
    const { decimal, group, minus, percent } = numberSymbols(tag);
    this.locale = locale;
    this.decimalSeparator = this.monetaryDecimalSeparator = decimal;
    this.groupingSeparator = group;
    this.minusSign = minus;
    this.percent = percent;
    this.currencySymbol = currencySymbol(tag, currencyOf(tag));
  }

  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }
}

/** Java's `DecimalFormat` and `NumberFormat`: the runtime's format, with symbols of one's own. */
export class DecimalFormat extends PatternFormat {
  #symbols: DecimalFormatSymbols | undefined;
  parseBigDecimal: boolean = false;
  parseIntegerOnly: boolean = false;

  constructor(pattern?: string, symbolsOrLocale?: Dynamic) {
    const hasSymbols = symbolsOrLocale instanceof DecimalFormatSymbols;
    super(pattern, hasSymbols ? symbolsOrLocale.locale : symbolsOrLocale);
    if (hasSymbols) this.setDecimalFormatSymbols(symbolsOrLocale);
  }

  getDecimalFormatSymbols(): DecimalFormatSymbols {
    const own = this.#symbols ?? new DecimalFormatSymbols(Locale.forLanguageTag(this.locale));
    return copyOf(own);
  }

  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    this.#symbols = copyOf(symbols);
  }

  protected override get symbols(): NumberSymbols {
    const own = this.#symbols;
    if (!own) return super.symbols;
    const isMoney =
      this.toPattern().includes('¤') &&
      own.monetaryDecimalSeparator !== numberSymbols(languageTag(own.locale)).decimal;
    const decimal = isMoney ? own.monetaryDecimalSeparator : own.decimalSeparator;
    return {
      ...super.symbols,
      decimal,
      group: own.groupingSeparator,
      minus: own.minusSign,
      percent: own.percent,
    };
  }

  protected override currencySign(code: string): string {
    return this.#symbols?.currencySymbol ?? super.currencySign(code);
  }

  setMaximumFractionDigits(count: int): void {
    this.maximumFractionDigits = count;
    this.minimumFractionDigits = Math.min(count, this.minimumFractionDigits);
  }

  setMinimumFractionDigits(count: int): void {
    this.minimumFractionDigits = count;
    this.maximumFractionDigits = Math.max(count, this.maximumFractionDigits);
  }

  #setAffix(index: int, text: string): void {
    this.affixes = this.affixes.with(index, text && `'${text.replaceAll("'", "''")}'`) as Dynamic;
  }

  setPositivePrefix(text: string): void {
    this.#setAffix(0, text);
  }

  setPositiveSuffix(text: string): void {
    this.#setAffix(1, text);
  }

  setNegativePrefix(text: string): void {
    this.#setAffix(2, text);
  }

  setNegativeSuffix(text: string): void {
    this.#setAffix(3, text);
  }

  override format(value: unknown): string {
    if (!isA(value, 'Number')) throw new IllegalArgumentException('Cannot format given Object as a Number');
    return super.format(plain(value) as number);
  }

  override parse(text: string): AnyNumber {
    present(text);
    try {
      const digits = this.parseExact(text);
      if (this.parseBigDecimal) return new BigDecimal(digits) as Dynamic;
      return this.parseIntegerOnly ? Math.trunc(Number(digits)) : Number(digits);
    } catch {
      throw new ParseException(`Unparseable number: "${text}"`);
    }
  }
}
