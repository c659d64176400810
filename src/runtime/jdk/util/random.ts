import { IllegalArgumentException } from '../language/exceptions.js';
import { float, wide } from '../language/numbers.js';
import type { double, int, long } from '../language/types.js';

const MULTIPLIER = 0x5deece66dn;

/** The generator that Java specifies, so that a seed gives the same numbers. */
export class Random {
  #state = 0n;

  constructor(seed: long = Math.floor(Math.random() * 2 ** 48)) {
    this.setSeed(seed);
  }

  static current(): Random {
    return new Random();
  }

  protected next(bits: int): int {
    this.#state = BigInt.asUintN(48, this.#state * MULTIPLIER + 11n);
    return Number(this.#state >> BigInt(48 - bits)) | 0;
  }

  setSeed(seed: long): void {
    this.#state = BigInt.asUintN(48, BigInt(seed) ^ MULTIPLIER);
  }

  nextInt(first?: int, second?: int): int {
    if (first === undefined) return this.next(32);
    if (second !== undefined) return first + this.nextInt(second - first);
    if (first <= 0) throw new IllegalArgumentException('bound must be positive');
    if ((first & -first) === first) return Math.floor((this.next(31) / 2 ** 31) * first);
    for (;;) {
      const bits = this.next(31);
      if (bits - (bits % first) + first - 1 < 2 ** 31) return bits % first;
    }
  }

  nextLong(): long {
    return wide((BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): double {
    return float(this.next(24) / 2 ** 24);
  }

  nextDouble(): double {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }
}

export class SecureRandom extends Random {
  protected override next(bits: int): int {
    return (crypto.getRandomValues(new Uint32Array(1))[0] >>> (32 - bits)) | 0;
  }
}

export class UUID {
  private constructor(private readonly text: string) {}

  static randomUUID(): UUID {
    const random = new SecureRandom();
    const digit = (kind: string): string =>
      (kind === 'y' ? 8 + random.nextInt(4) : random.nextInt(16)).toString(16);
    return new UUID('xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit));
  }

  static fromString(text: string): UUID {
    if (!/^[\da-f]+(-[\da-f]+){4}$/i.test(text))
      throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    return new UUID(text.toLowerCase());
  }

  equals(other: unknown): boolean {
    return other instanceof UUID && other.text === this.text;
  }

  hashCode(): int {
    return this.text
      .replaceAll('-', '')
      .match(/.{8}/g)!
      .reduce((hash, part) => hash ^ parseInt(part, 16), 0);
  }

  toString(): string {
    return this.text;
  }
}
