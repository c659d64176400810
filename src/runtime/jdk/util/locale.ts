import type { StoredForm } from '../../core/stored-form.js';
import { languageTag } from '../../format/locale.js';
import { currencyOf } from '../../format/number-symbols.js';
import { hashOf } from '../language/equality.js';
import type { int } from '../language/types.js';

function displayName(type: 'language' | 'region' | 'currency', code: string, locale?: unknown): string {
  return code && new Intl.DisplayNames(languageTag(locale as Locale), { type }).of(code)!;
}

/** Those of the codes from `aa` to `zz` that the browser has a name for. */
function knownCodes(type: 'language' | 'region'): string[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return codes
    .map((code) => (type === 'region' ? code.toUpperCase() : code))
    .filter(
      (code) => names.of(code) && new Intl.Locale(type === 'region' ? `und-${code}` : code)[type] === code,
    );
}

export class Locale {
  static readonly ROOT: Locale = new Locale('');
  static readonly ENGLISH: Locale = new Locale('en');
  static readonly FRENCH: Locale = new Locale('fr');
  static readonly GERMAN: Locale = new Locale('de');
  static readonly ITALIAN: Locale = new Locale('it');
  static readonly JAPANESE: Locale = new Locale('ja');
  static readonly KOREAN: Locale = new Locale('ko');
  static readonly CHINESE: Locale = new Locale('zh');
  static readonly US: Locale = new Locale('en', 'US');
  static readonly UK: Locale = new Locale('en', 'GB');
  static readonly CANADA: Locale = new Locale('en', 'CA');
  static readonly CANADA_FRENCH: Locale = new Locale('fr', 'CA');
  static readonly FRANCE: Locale = new Locale('fr', 'FR');
  static readonly GERMANY: Locale = new Locale('de', 'DE');
  static readonly ITALY: Locale = new Locale('it', 'IT');
  static readonly JAPAN: Locale = new Locale('ja', 'JP');
  static readonly KOREA: Locale = new Locale('ko', 'KR');
  static readonly CHINA: Locale = new Locale('zh', 'CN');
  static readonly TAIWAN: Locale = new Locale('zh', 'TW');
  static readonly SIMPLIFIED_CHINESE: Locale = Locale.CHINA;
  static readonly TRADITIONAL_CHINESE: Locale = Locale.TAIWAN;

  readonly language: string;
  readonly country: string;

  constructor(
    language: string,
    country: string = '',
    readonly variant: string = '',
  ) {
    this.language = language.toLowerCase();
    this.country = country.toUpperCase();
  }

  static of(language: string, country?: string): Locale {
    return new Locale(language, country);
  }

  static forLanguageTag(tag: string): Locale {
    const { language = '', region } = new Intl.Locale(tag);
    return new Locale(language, region);
  }

  static getDefault(): Locale {
    return Locale.forLanguageTag(languageTag());
  }

  /** Each language that the browser can format, alone and with its main region. */
  static getAvailableLocales(): Locale[] {
    const languages = Intl.DateTimeFormat.supportedLocalesOf(knownCodes('language'));
    return languages.flatMap((code) => [
      new Locale(code),
      new Locale(code, new Intl.Locale(code).maximize().region),
    ]);
  }

  static getISOLanguages(): string[] {
    return knownCodes('language');
  }

  static getISOCountries(): string[] {
    return knownCodes('region').filter(
      (code) => !/^(EU|EZ|UN|Q[M-Z]|X.|ZZ|AC|CP|CQ|DG|EA|IC|TA)$/.test(code),
    );
  }

  getDisplayLanguage(locale?: Locale): string {
    return displayName('language', this.language, locale);
  }

  getDisplayCountry(locale?: Locale): string {
    return displayName('region', this.country, locale);
  }

  getDisplayName(locale?: Locale): string {
    const [first = '', second] = [this.getDisplayLanguage(locale), this.getDisplayCountry(locale)].filter(
      Boolean,
    );
    return second ? `${first} (${second})` : first;
  }

  toLanguageTag(): string {
    return [this.language || 'und', this.country].filter(Boolean).join('-');
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && other.toString() === this.toString();
  }

  hashCode(): int {
    return hashOf(this.toString());
  }

  toString(): string {
    return `${this.language}_${this.country}_${this.variant}`.replace(/_+$/, '');
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.Locale', value: String(this), content: { ...this } };
  }
}

export class Currency {
  private constructor(readonly currencyCode: string) {}

  static getInstance(codeOrLocale: unknown): Currency {
    return new Currency(
      typeof codeOrLocale === 'string' ? codeOrLocale : currencyOf(languageTag(codeOrLocale as Locale)),
    );
  }

  getSymbol(locale?: Locale): string {
    const format = new Intl.NumberFormat(languageTag(locale), {
      style: 'currency',
      currency: this.currencyCode,
    });
    return format.formatToParts(0).find((part) => part.type === 'currency')!.value;
  }

  get defaultFractionDigits(): int {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency: this.currencyCode });
    return format.resolvedOptions().maximumFractionDigits!;
  }

  getDisplayName(locale?: Locale): string {
    return displayName('currency', this.currencyCode, locale);
  }

  equals(other: unknown): boolean {
    return other instanceof Currency && other.currencyCode === this.currencyCode;
  }

  hashCode(): int {
    return hashOf(this.currencyCode);
  }

  toString(): string {
    return this.currencyCode;
  }

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.Currency', value: this.currencyCode, content: { ...this } };
  }
}
