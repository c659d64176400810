import type { StoredForm } from '../../core/stored-form.js';
import { IllegalArgumentException } from '../language/exceptions.js';
import { float, wide } from '../language/numbers.js';
import type { byte, double, Float, int, long } from '../language/types.js';
import { IntStream } from './number-streams.js';

const MULTIPLIER = 0x5deece66dn;

/** The generator that Java specifies, so that a seed gives the same numbers. */
export class Random {
  #state = 0n;
  #gaussians: double[] = [];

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

  nextLong(first?: long, second?: long): long {
    const draw = (): bigint => BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
    if (first === undefined) return wide(draw());
    const origin = second === undefined ? 0n : BigInt(first);
    const size = BigInt(second ?? first) - origin;
    if (size <= 0n) throw new IllegalArgumentException('bound must be greater than origin');
    if ((size & (size - 1n)) === 0n) return wide(origin + (draw() & (size - 1n)));
    for (;;) {
      const bits = BigInt.asUintN(64, draw()) >> 1n;
      if (bits - (bits % size) + size - 1n < 2n ** 63n) return wide(origin + (bits % size));
    }
  }

  nextBytes(bytes: byte[]): void {
    for (let at = 0, bits = 0; at < bytes.length; at++, bits >>= 8) {
      if (at % 4 === 0) bits = this.next(32);
      bytes[at] = (bits << 24) >> 24;
    }
  }

  /** Takes a count, a range, both or neither. */
  ints(...args: long[]): IntStream {
    const endless = IntStream.generate(() =>
      args.length > 1 ? this.nextInt(...args.slice(-2)) : this.nextInt(),
    );
    return args.length % 2 === 1 ? endless.limit(args[0]) : endless;
  }

  /** By the polar method, which makes two numbers at a time. */
  nextGaussian(): double {
    while (this.#gaussians.length === 0) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square > 0 && square < 1)
        this.#gaussians = [x, y].map((one) => one * Math.sqrt((-2 * Math.log(square)) / square));
    }
    return this.#gaussians.shift()!;
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): Float {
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

  /** @internal */
  $stored(): StoredForm {
    return { kind: 'java.UUID', value: this.text };
  }
}
