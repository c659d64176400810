import { plain, WholeDouble } from '../../core/java-text.js';
import { round, toDecimal, toRoundingMode } from '../../format/decimal.js';
import { ArithmeticException, NumberFormatException, present } from '../language/exceptions.js';
import type { int } from '../language/types.js';

/** The number `units / 10^scale`. */
export type Digits = readonly [units: bigint, scale: int];

export function magnitude(units: bigint): bigint {
  return units < 0n ? -units : units;
}

export function digitCount(units: bigint): int {
  return String(magnitude(units)).length;
}

export function parseDigits(value: unknown): Digits {
  present(value);
  try {
    if (typeof value === 'string' && !/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(value))
      throw new SyntaxError();
    const { negative, units, scale } = toDecimal(value);
    return [negative ? -units : units, scale];
  } catch {
    throw new NumberFormatException(`For input string: "${String(value)}"`);
  }
}

/** Every digit of a double, as `new BigDecimal(0.1)` has them; any other value as it prints. */
export function exactDigits(value: unknown): Digits {
  if (typeof value !== 'number' && !(value instanceof WholeDouble)) return parseDigits(value);
  let scaled = plain(value) as number;
  if (!Number.isFinite(scaled)) throw new NumberFormatException('Infinite or NaN');
  let scale = 0;
  for (; !Number.isInteger(scaled); scale++) scaled *= 2;
  return [BigInt(scaled) * 5n ** BigInt(scale), scale];
}

export function rescale([units, from]: Digits, scale: int, mode: unknown = 'UNNECESSARY'): Digits {
  const rounding = toRoundingMode(mode);
  if (rounding === 'UNNECESSARY' && scale < from && units % 10n ** BigInt(from - scale) !== 0n) {
    throw new ArithmeticException('Rounding necessary');
  }
  const rounded = round(
    { negative: units < 0n, units: magnitude(units), scale: from },
    scale,
    rounding,
  ).units;
  return [units < 0n ? -rounded : rounded, scale];
}

/** Drops trailing zeros while the scale stays above `least`. */
export function trimZeros([units, scale]: Digits, least = -Infinity): Digits {
  if (units === 0n) return [0n, Number.isFinite(least) ? least : 0];
  while (scale > least && units % 10n === 0n) [units, scale] = [units / 10n, scale - 1];
  return [units, scale];
}

/** A quotient with `scale` decimals and one more, which is not zero if anything was left over. */
export function quotient([top, topScale]: Digits, [bottom, bottomScale]: Digits, scale: int): Digits {
  if (bottom === 0n) throw new ArithmeticException(top === 0n ? 'Division undefined' : 'Division by zero');
  const shift = scale + bottomScale - topScale;
  const [dividend, divisor] =
    shift >= 0 ? [top * 10n ** BigInt(shift), bottom] : [top, bottom * 10n ** BigInt(-shift)];
  const rest = dividend % divisor === 0n ? 0n : dividend < 0n === divisor < 0n ? 1n : -1n;
  return [(dividend / divisor) * 10n + rest, scale + 1];
}
