/* The helpers of Commons Lang, Commons Collections and Spring for objects, flags, numbers and collections. */
import { variadic } from '../lang/format.js';
import { same } from '../language/equality.js';
import { print } from '../language/print.js';
import type { double, Dynamic, int, List } from '../language/types.js';
import { LinkedHashMap } from '../util/maps.js';
import { Emptiness } from './checks.js';

export class ObjectUtils extends Emptiness {
  static defaultIfNull<T>(value: T, other: T): T {
    return value ?? other;
  }

  static firstNonNull<T>(...values: (T | T[])[]): T {
    return (variadic(values).find((value) => value != null) ?? null) as T;
  }

  static allNull(...values: unknown[]): boolean {
    return variadic(values).every((value) => value == null);
  }

  static anyNull(...values: unknown[]): boolean {
    return variadic(values).some((value) => value == null);
  }

  static allNotNull(...values: unknown[]): boolean {
    return !ObjectUtils.anyNull(...values);
  }

  static anyNotNull(...values: unknown[]): boolean {
    return !ObjectUtils.allNull(...values);
  }

  static equals(left: unknown, right: unknown): boolean {
    return same(left, right);
  }

  static notEqual(left: unknown, right: unknown): boolean {
    return !same(left, right);
  }

  /** Arrays count as equal where their elements are. */
  static nullSafeEquals(left: unknown, right: unknown): boolean {
    return same(left, right);
  }

  static nullSafeToString(value: unknown): string {
    return print(value);
  }
}

export class BooleanUtils {
  static isTrue(value: boolean | null): boolean {
    return value === true;
  }

  static isFalse(value: boolean | null): boolean {
    return value === false;
  }

  static isNotTrue(value: boolean | null): boolean {
    return value !== true;
  }

  static isNotFalse(value: boolean | null): boolean {
    return value !== false;
  }

  static toBoolean(value: unknown): boolean {
    return typeof value === 'string' ? /^(?:true|t|on|yes|y|1)$/i.test(value) : !!value;
  }

  static toBooleanDefaultIfNull(value: boolean | null, other: boolean): boolean {
    return value ?? other;
  }

  static toInteger(value: boolean): int {
    return Number(value);
  }
}

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[df]?$/i;

export class NumberUtils {
  static readonly INTEGER_ZERO: int = 0;
  static readonly INTEGER_ONE: int = 1;

  static toInt(text: string | null, other: int = 0): int {
    const number = /^[+-]?\d+$/.test(text ?? '') ? Number(text) : NaN;
    return (number | 0) === number ? number : other;
  }

  static toDouble(text: string | null, other: double = 0): double {
    return DECIMAL.test(text?.trim() ?? '') ? parseFloat(text!) : other;
  }

  static isDigits(text: string | null): boolean {
    return /^\p{Nd}+$/u.test(text ?? '');
  }

  static isParsable(text: string | null): boolean {
    return /^-?\d*\.?\d+$/.test(text ?? '');
  }
}

const has = (items: Iterable<unknown> | null, wanted: unknown): boolean =>
  [...(items ?? [])].some((item) => same(item, wanted));

export class ArrayUtils extends Emptiness {
  static contains(items: Dynamic, wanted: unknown): boolean {
    return has(items, wanted);
  }

  static indexOf(items: Dynamic, wanted: unknown): int {
    return items?.findIndex((item: unknown) => same(item, wanted)) ?? -1;
  }

  static getLength(items: Dynamic): int {
    return items?.length ?? 0;
  }

  static add<T>(items: T[] | null, item: T): T[] {
    return [...(items ?? []), item];
  }

  static addAll<T>(items: T[] | null, ...more: (T | T[])[]): T[] {
    return [...(items ?? []), ...variadic(more)];
  }

  static nullToEmpty<T>(items: T[] | null): T[] {
    return items ?? [];
  }
}

export class CollectionUtils extends Emptiness {
  static emptyIfNull<T>(items: List<T> | null): List<T> {
    return items ?? [];
  }

  static size(items: Dynamic): int {
    return [...(items ?? [])].length;
  }

  static containsAny(items: Dynamic, wanted: Dynamic): boolean {
    return [...(wanted ?? [])].some((each) => has(items, each));
  }

  static firstElement<T>(items: List<T> | null): T {
    return ([...(items ?? [])][0] ?? null) as T;
  }

  static lastElement<T>(items: List<T> | null): T {
    return ([...(items ?? [])].at(-1) ?? null) as T;
  }
}

export class MapUtils extends Emptiness {
  static emptyIfNull<K, V>(map: Map<K, V> | null): Map<K, V> {
    return map ?? new LinkedHashMap();
  }

  static getObject<K, V>(map: Map<K, V> | null, key: K, other: V | null = null): V {
    return (map?.get(key) ?? other) as V;
  }

  static getString(map: Dynamic, key: unknown, other: string | null = null): string | null {
    return map?.get(key) == null ? other : print(map.get(key));
  }
}

export class ExceptionUtils {
  static getRootCause(error: Dynamic): Dynamic {
    const chain = new Set([error]);
    for (const link of chain) if (link?.cause) chain.add(link.cause);
    return [...chain].at(-1);
  }

  /** The short name of its class, and its message. */
  static getMessage(error: unknown): string {
    const text = error == null ? '' : print(error).replace(/^[\w.]*\./, '');
    return text && !text.includes(': ') ? `${text}: ` : text;
  }

  static getRootCauseMessage(error: unknown): string {
    return ExceptionUtils.getMessage(ExceptionUtils.getRootCause(error));
  }

  static getStackTrace(error: Dynamic): string {
    return error.stack ?? print(error);
  }
}
