import { plainText, round, splitDigits, toDecimal, toRoundingMode } from './decimal.js';
import type { Decimal, RoundingMode } from './decimal.js';
import { asciiDigits, languageTag, localDigits } from './locale.js';
import type { LocaleName } from './locale.js';
import { parseNumberPattern } from './number-pattern.js';
import type { NumberPattern } from './number-pattern.js';
import { currencyOf, currencySymbol, type NumberSymbols, numberSymbols } from './number-symbols.js';
import { ParseException } from './parse-exception.js';
import { unquote } from './quoting.js';

/** Shows and reads numbers by the patterns of Java's `DecimalFormat`, such as `#,##0.00`. */
export class DecimalFormat {
  declare minimumIntegerDigits: number;
  declare maximumIntegerDigits: number;
  declare minimumFractionDigits: number;
  declare maximumFractionDigits: number;
  declare groupingSize: number;
  declare groupingUsed: boolean;
  declare decimalSeparatorAlwaysShown: boolean;
  declare protected affixes: NumberPattern['affixes'];
  declare protected exponentDigits: number;
  declare protected shift: number;
  roundingMode: RoundingMode = 'HALF_EVEN';
  /** The ISO code that `¤` stands for; by default, that of the locale's region. */
  currency?: string;
  readonly locale: string;
  #pattern = '';

  constructor(pattern = '#,##0.###', locale?: LocaleName | null) {
    this.locale = languageTag(locale);
    this.applyPattern(pattern);
  }

  protected get symbols(): NumberSymbols {
    return numberSymbols(this.locale);
  }

  protected currencySign(code: string): string {
    return currencySymbol(this.locale, code);
  }

  applyPattern(pattern: string): void {
    Object.assign(this, parseNumberPattern(pattern));
    this.#pattern = pattern;
  }

  toPattern(): string {
    return this.#pattern;
  }

  /** Takes a number, a bigint, a `Big` or a number's text, and loses no digit of any. */
  format(value: number | bigint | string | { toString(): string }): string {
    if (Number.isNaN(value)) return 'NaN';
    const infinite = value === Infinity || value === -Infinity;
    const number = toDecimal(infinite ? Math.sign(Number(value)) : value);
    const [prefix, suffix] = this.affixesFor(number.negative);
    if (infinite) return `${prefix}∞${suffix}`;
    // Java multiplies a double as a double, with the error that this brings.
    const scaled = typeof value === 'number' ? value * 10 ** this.shift : NaN;
    const digits = Number.isFinite(scaled)
      ? this.#digits(toDecimal(scaled), binaryExcess(scaled))
      : this.#digits({ ...number, scale: number.scale - this.shift }, 0);
    return prefix + localDigits(digits, this.locale) + suffix;
  }

  #digits(number: Decimal, excess: number): string {
    const mode = toRoundingMode(this.roundingMode);
    const decimals = Math.max(this.minimumFractionDigits, this.maximumFractionDigits);
    if (this.exponentDigits) return this.#scientific(number, mode, excess);
    const [whole, fraction] = splitDigits(round(number, decimals, mode, excess));
    const padded = whole.padStart(this.minimumIntegerDigits, '0').slice(-this.maximumIntegerDigits);
    const groups = new RegExp(`\\B(?=(\\d{${this.groupingSize}})+$)`, 'g');
    const grouped = this.groupingUsed ? padded.replace(groups, this.symbols.group) : padded;
    return this.#join(grouped, fraction, this.minimumFractionDigits);
  }

  #scientific(number: Decimal, mode: RoundingMode, excess: number): string {
    const { minimumIntegerDigits: least, maximumIntegerDigits: most } = this;
    const magnitude = ({ units, scale }: Decimal) => String(units).length - scale;
    const rounded = round(number, most + this.maximumFractionDigits - magnitude(number), mode, excess);
    const engineering = most > 1 && most > least;
    let exponent = engineering
      ? Math.floor((magnitude(rounded) - 1) / most) * most
      : magnitude(rounded) - least;
    if (!rounded.units) exponent = 0;
    const [digits, fraction] = splitDigits({ ...rounded, scale: rounded.scale + exponent });
    const whole = digits.padStart(engineering ? 1 : least, '0');
    const { symbols } = this;
    const separator = symbols.exponent + (exponent < 0 ? symbols.minus : '');
    const mantissa = this.#join(whole, fraction, least + this.minimumFractionDigits - whole.length);
    return `${mantissa}${separator}${String(Math.abs(exponent)).padStart(this.exponentDigits, '0')}`;
  }

  #join(whole: string, fraction: string, leastDecimals: number): string {
    const decimals = fraction.replace(/0+$/, '').padEnd(leastDecimals, '0');
    const point = decimals || this.decimalSeparatorAlwaysShown ? this.symbols.decimal : '';
    return (whole || (decimals ? '' : '0')) + point + decimals;
  }

  /** @internal The text before and after the digits of a positive or a negative number. */
  affixesFor(negative: boolean): string[] {
    const { minus, percent } = this.symbols;
    return this.affixes.slice(negative ? 2 : 0, negative ? 4 : 2).map((affix) =>
      affix.replace(/''|'(?:[^']|'')*'|¤¤?|[-%]/g, (token) => {
        if (token[0] === "'") return unquote(token);
        if (token[0] !== '¤') return token === '-' ? minus : percent;
        const code = String(this.currency ?? currencyOf(this.locale));
        return token === '¤' ? this.currencySign(code) : code;
      }),
    );
  }

  /** Reads the number at the start of `text`, as Java does. Throws a `ParseException` if there is none. */
  parse(text: string): number {
    return Number(this.parseExact(text));
  }

  /** Like `parse`, but gives every digit, as text for `BigInt` or `Big`. */
  parseExact(text: string): string {
    const { decimal, group, minus, exponent: power } = this.symbols;
    const whole = `[\\d${this.groupingUsed ? group : ''}]*\\d`;
    const digits = new RegExp(
      `^(${whole})?(?:[${decimal}](\\d*))?(?:${power.replace('^', '\\^')}([${minus}]?)(\\d{1,4}))?`,
    );
    const readings = [false, true].flatMap((negative) => {
      const [prefix, suffix] = this.affixesFor(negative);
      const rest = asciiDigits(text.slice(prefix.length));
      const [matched, integer = '', fraction = '', small, exponent = '0'] = digits.exec(rest)!;
      if (!text.startsWith(prefix) || !(integer || fraction) || !rest.startsWith(suffix, matched.length))
        return [];
      const number = toDecimal(`${integer.replace(/\D/g, '')}.${fraction}e${small ? '-' : ''}${exponent}`);
      return { ...number, negative, scale: number.scale + this.shift, length: (prefix + suffix).length };
    });
    if (readings.length === 0)
      throw new ParseException(`"${text}" is not a number like ${this.format(1234.5)}`);
    return plainText(readings.sort((a, b) => b.length - a.length)[0]);
  }
}

/** Whether the double's true magnitude is above (1), at (0) or below (-1) the digits that print for it. */
function binaryExcess(value: number): number {
  // oxlint-disable-next-line number-arg-out-of-range -- the limit has been 100 since ES2018
  const [exact, printed] = [value.toExponential(60), value.toExponential()].map((text) =>
    BigInt(text.replace(/e.*|\D/g, '').padEnd(61, '0')),
  );
  return Math.sign(Number(exact - printed));
}
