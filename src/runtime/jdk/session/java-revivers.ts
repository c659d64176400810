import type { Reviver } from '../../core/stored-form.js';
import { BigDecimal } from '../math/big-decimal.js';
import { BigInteger } from '../math/big-integer.js';
import { SqlDate, SqlTime, Timestamp } from '../time/sql-dates.js';
import { Calendar } from '../util/calendar.js';
import { ArrayList, CopyOnWriteArrayList, LinkedList, Stack } from '../util/lists.js';
import { Currency, Locale } from '../util/locale.js';
import { HashMap, LinkedHashMap, TreeMap } from '../util/maps.js';
import { PriorityQueue } from '../util/priority-queue.js';
import { UUID } from '../util/random.js';
import { HashSet, LinkedHashSet, TreeSet } from '../util/sets.js';
import { TimeZone } from '../util/time-zone.js';

const map = (create: Reviver['create']): Reviver => ({
  create,
  fill: (target: Map<unknown, unknown>, content: Map<unknown, unknown>) =>
    content.forEach((value, key) => target.set(key, value)),
});

const set = (create: Reviver['create']): Reviver => ({
  create,
  fill: (target: Set<unknown>, content: Set<unknown>) => content.forEach((item) => target.add(item)),
});

/** A queue was stored in the order of its heap, so it too is filled by index. */
const list = (create: Reviver['create']): Reviver => ({
  create,
  fill: (target: unknown[], content: unknown[]) => content.forEach((item, index) => (target[index] = item)),
});

export const revivers: Record<string, Reviver> = {
  HashMap: map(() => new HashMap()),
  LinkedHashMap: map((isByAccess) => new LinkedHashMap(undefined, undefined, !!isByAccess)),
  TreeMap: map((comparator) => new TreeMap(comparator)),
  HashSet: set(() => new HashSet()),
  LinkedHashSet: set(() => new LinkedHashSet()),
  TreeSet: set((comparator) => new TreeSet(comparator)),
  ArrayList: list(() => new ArrayList()),
  LinkedList: list(() => new LinkedList()),
  CopyOnWriteArrayList: list(() => new CopyOnWriteArrayList()),
  Stack: list(() => new Stack()),
  PriorityQueue: list((comparator) => new PriorityQueue(undefined, comparator)),
  Calendar: { create: Calendar.$revive },
  TimeZone: { create: TimeZone.getTimeZone },
  Locale: { create: (name: string) => new Locale(...(name.split('_') as [string, string?, string?])) },
  Currency: { create: Currency.getInstance },
  UUID: { create: UUID.fromString },
  BigDecimal: { create: (digits) => new BigDecimal(digits) },
  BigInteger: { create: (value) => new BigInteger(value) },
  SqlDate: { create: (time) => new SqlDate(new Date(time)) },
  SqlTime: { create: (time) => new SqlTime(time) },
  Timestamp: { create: (time) => new Timestamp(new Date(time)) },
};
