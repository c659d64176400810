interface Equatable {
  equals(other: unknown): boolean;
}

/** Whether a value can equal something other than itself. */
function hasOwnEquality(value: unknown): value is Equatable | Date {
  return value instanceof Date || typeof (value as Partial<Equatable> | null)?.equals === 'function';
}

/** Identity, or the object's `equals` method where it has one. Dates are equal when their times are. */
export function areEqual(first: unknown, second: unknown): boolean {
  if (first === second || Object.is(first, second)) return true;
  if (second == null || !hasOwnEquality(first)) return false;
  return first instanceof Date ? second instanceof Date && +first === +second : first.equals(second);
}

export function indexOfEqual(items: readonly unknown[], item: unknown): number {
  return hasOwnEquality(item) ? items.findIndex((other) => areEqual(item, other)) : items.indexOf(item);
}

/** The key of a set or map that stands for `item`: an equal one that is already there, else `item` itself. */
export function memberOf<E>(collection: ReadonlySet<E> | ReadonlyMap<E, unknown>, item: unknown): E {
  if (hasOwnEquality(item) && !collection.has(item as E)) {
    for (const member of collection.keys()) {
      if (areEqual(item, member)) return member;
    }
  }
  return item as E;
}
