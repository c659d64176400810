import { IllegalArgumentException, NullPointerException } from './exceptions.js';
import type { Dynamic, int } from './types.js';

let constructing: [name: string, ordinal: int] = ['', 0];

/** Makes a constant of an enum, which knows its name and place before its constructor runs. */
export function constant<T>(name: string, ordinal: int, create: () => T): T {
  const outer = constructing;
  constructing = [name, ordinal];
  const made = create();
  constructing = outer;
  return made;
}

/** The base of every enum. */
export class Enum {
  readonly $name: string = constructing[0];
  readonly $ordinal: int = constructing[1];

  compareTo(other: Enum): int {
    return this.$ordinal - other.$ordinal;
  }

  toString(): string {
    return this.$name;
  }
}

export function constantNamed<T extends Enum>(type: { values(): T[]; className?: string }, name: string): T {
  if (name == null) throw new NullPointerException('Name is null');
  const found = type.values().find((candidate) => constantName(candidate) === name);
  const owner = type.className?.replaceAll('$', '.');
  if (!found) throw new IllegalArgumentException(`No enum constant ${owner}.${name}`);
  return found;
}

/** The name of a constant, whether its enum is Java's or a set of words. */
export function constantName(value: Dynamic): string {
  return value.$name ?? value.toString();
}
