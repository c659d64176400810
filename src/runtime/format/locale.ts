/** `de-DE`, Java's `de_DE`, or an object that prints as either. */
export type LocaleName = string | { toString(): string };

let pageLocale = '';

/** Replaces the browser's locale for formats and messages. Call it before a page is mounted. */
export function setLocale(locale: LocaleName | null): void {
  pageLocale = String(locale ?? '');
}

/** The language tag for a locale; without one, the page's. */
export function languageTag(locale?: LocaleName | null): string {
  const name = (String(locale ?? '') || pageLocale).replaceAll('_', '-');
  return name || (globalThis.navigator?.language ?? 'en-US');
}

/** The choice for the page's locale, else for its language, else the one under the empty name. */
export function forLocale(choices: Readonly<Record<string, string>>): string {
  const { language, region } = new Intl.Locale(languageTag());
  return choices[`${language}_${region}`] ?? choices[language] ?? choices[''];
}

export function regionOf(tag: string): string {
  return new Intl.Locale(tag).maximize().region ?? '';
}

/** Remembers what `compute` gave for each key: `Intl` objects are slow to make. */
export function cached<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key)!;
  };
}

const zeroOf = /* @__PURE__ */ cached((tag) => (0).toLocaleString(tag).charCodeAt(0));

/** Writes the digits 0 to 9 in the locale's own script. */
export function localDigits(text: string, tag: string): string {
  return text.replace(/\d/g, (digit) => String.fromCharCode(zeroOf(tag) + Number(digit)));
}

/** The digits of every script come in runs of ten, and some runs directly follow another. */
function valueOfDigit(digit: string): string {
  let code = digit.codePointAt(0)!;
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(--code))) value++;
  return String(value % 10);
}

/** Writes the digits of any script as 0 to 9. */
export function asciiDigits(text: string): string {
  return text.replace(/(?!\d)\p{Nd}/gu, valueOfDigit);
}

/** What a user typed, with plain digits, and with plain signs for the wide ones of Chinese and Japanese keyboards. */
export function plainCharacters(text: string): string {
  return asciiDigits(text)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u200e\u200f\u061c]/g, '');
}
