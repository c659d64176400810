/** In the order of Java's `BigDecimal.ROUND_…` constants. */
export const ROUNDING_MODES = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;

export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** An exact decimal number: `units / 10^scale`, with the sign apart so that there is a minus zero. */
export interface Decimal {
  negative: boolean;
  units: bigint;
  scale: number;
}

/** Accepts a mode's name, with or without `ROUND_`, or its number. */
export function toRoundingMode(mode: unknown): RoundingMode {
  const name = String(mode ?? 'HALF_EVEN')
    .toUpperCase()
    .replace('ROUND_', '');
  const found = ROUNDING_MODES.find((known, index) => name === known || name === String(index));
  if (!found)
    throw new RangeError(`"${String(mode)}" is not a rounding mode: use ${ROUNDING_MODES.join(', ')}`);
  return found;
}

/** Reads anything that prints as `-1.5` or `1.5e21`: a number, a bigint, a `Big` or text. */
export function toDecimal(value: unknown): Decimal {
  const match = /^([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d{1,4}))?$/i.exec(String(value).trim());
  if (!match) throw new TypeError(`"${String(value)}" is not a number`);
  const [, sign, whole, fraction, exponent = 0] = match;
  return {
    negative: sign === '-' || Object.is(value, -0),
    units: BigInt(whole + fraction),
    scale: fraction.length - Number(exponent),
  };
}

/** `excess` settles a tie: it is positive if the true magnitude is a little more than `number`'s. */
export function round(number: Decimal, scale: number, mode: RoundingMode, excess = 0): Decimal {
  const { negative, units } = number;
  const power = 10n ** BigInt(Math.abs(scale - number.scale));
  if (scale >= number.scale) return { negative, units: units * power, scale };
  const kept = units / power;
  const rest = units % power;
  if (rest && mode === 'UNNECESSARY') throw new RangeError(`${plainText(number)} needs rounding`);
  const pastHalf = Number(rest * 2n - power) || excess;
  const away = mode.startsWith('HALF')
    ? pastHalf > 0 || (pastHalf === 0 && (mode === 'HALF_UP' || (mode === 'HALF_EVEN' && kept % 2n > 0)))
    : rest > 0 && (mode === 'UP' || mode === (negative ? 'FLOOR' : 'CEILING'));
  return { negative, units: away ? kept + 1n : kept, scale };
}

/** The digits before and after the point. The first have no leading zero. */
export function splitDigits({ units, scale }: Decimal): [whole: string, fraction: string] {
  const digits = String(units).padStart(scale, '0') + '0'.repeat(Math.max(0, -scale));
  const point = digits.length - Math.max(0, scale);
  return [digits.slice(0, point).replace(/^0+/, ''), digits.slice(point)];
}

/** Without an exponent, and with as many decimals as the scale says. */
export function plainText(number: Decimal): string {
  const [whole, fraction] = splitDigits(number);
  return `${number.negative && number.units ? '-' : ''}${whole || 0}${fraction && '.'}${fraction}`;
}
