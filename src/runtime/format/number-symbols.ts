import { cached, regionOf } from './locale.js';

export interface NumberSymbols {
  decimal: string;
  group: string;
  minus: string;
  percent: string;
  exponent: string;
}

export const numberSymbols = /* @__PURE__ */ cached((tag): NumberSymbols => {
  const parts = new Intl.NumberFormat(tag, { style: 'percent', minimumFractionDigits: 1 }).formatToParts(
    -1e5,
  );
  parts.push(...new Intl.NumberFormat(tag, { notation: 'scientific' }).formatToParts(10));
  const symbol = (type: string) => parts.find((part) => part.type === type)?.value ?? '';
  return {
    decimal: symbol('decimal'),
    group: symbol('group'),
    minus: symbol('minusSign'),
    percent: symbol('percentSign'),
    exponent: symbol('exponentSeparator'),
  };
});

const EURO_REGIONS = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK';

// `Intl` does not tell a region's currency. A code starts with the region's two letters.
const CURRENCIES =
  'AED ARS AUD BRL CAD CHF CLP CNY COP CZK DKK EGP GBP HKD HUF IDR ILS INR ISK JPY KRW MXN MYR NGN NOK NZD ' +
  'PEN PHP PKR PLN RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR';

/** The ISO code of the locale's currency, or `XXX` if it is not known. */
export function currencyOf(tag: string): string {
  const region = regionOf(tag) || 'XX';
  if (EURO_REGIONS.includes(region)) return 'EUR';
  return CURRENCIES.split(' ').find((code) => code.startsWith(region)) ?? 'XXX';
}

export function currencySymbol(tag: string, currency: string): string {
  const parts = new Intl.NumberFormat(tag, { style: 'currency', currency }).formatToParts(0);
  return parts.find((part) => part.type === 'currency')!.value;
}
