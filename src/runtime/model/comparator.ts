export type Comparator<E> = ((first: E, second: E) => number) | { compare(first: E, second: E): number };

export type SortDirection = 'ascending' | 'descending' | 'natural';

export function compareFunction<E>(comparator: Comparator<E> | null | undefined): (a: E, b: E) => number {
  if (!comparator) return compareNaturally;
  return typeof comparator === 'function' ? comparator : (a, b) => comparator.compare(a, b);
}

/** Null first, then `compareTo` (or a `Big`'s `cmp`) where there is one, else `<`. */
export function compareNaturally(first: unknown, second: unknown): number {
  if (first == null || second == null) return Number(first != null) - Number(second != null);
  const { compareTo, cmp } = first as Partial<Record<'compareTo' | 'cmp', (other: unknown) => number>>;
  const method = compareTo ?? cmp;
  return method ? method.call(first, second) : Number(first > second) - Number(first < second);
}
