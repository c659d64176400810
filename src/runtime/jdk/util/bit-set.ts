import type { Dynamic, int } from '../language/types.js';
import { IntStream } from './number-streams.js';

export class BitSet {
  #bits = new Set<int>();

  constructor(_size?: int) {}

  #sorted(): int[] {
    return [...this.#bits].sort((left, right) => left - right);
  }

  get(index: int): boolean {
    return this.#bits.has(index);
  }

  /** Takes an index or a range, and perhaps the value. */
  set(from: int, ...rest: Dynamic[]): void {
    const to = typeof rest[0] === 'number' ? rest[0] : from + 1;
    for (let at = from; at < to; at++) this.#bits[rest.includes(false) ? 'delete' : 'add'](at);
  }

  clear(from?: int, to?: int): void {
    if (from === undefined) this.#bits.clear();
    else this.set(from, to, false);
  }

  flip(index: int): void {
    this.set(index, !this.get(index));
  }

  and(other: BitSet): void {
    this.#bits = new Set(this.#sorted().filter((index) => other.get(index)));
  }

  or(other: BitSet): void {
    for (const index of other.#bits) this.#bits.add(index);
  }

  cardinality(): int {
    return this.#bits.size;
  }

  isEmpty(): boolean {
    return this.#bits.size === 0;
  }

  length(): int {
    return (this.#sorted().at(-1) ?? -1) + 1;
  }

  nextSetBit(from: int): int {
    return this.#sorted().find((index) => index >= from) ?? -1;
  }

  nextClearBit(from: int): int {
    while (this.get(from)) from++;
    return from;
  }

  stream(): IntStream {
    return new IntStream(this.#sorted());
  }

  equals(other: unknown): boolean {
    return other instanceof BitSet && String(other) === String(this);
  }

  toString(): string {
    return `{${this.#sorted().join(', ')}}`;
  }
}
