import { asFunction } from '../language/invoke.js';
import { longMath, lowBits, wide } from '../language/numbers.js';
import { print } from '../language/print.js';
import type { double, Dynamic, int, long } from '../language/types.js';

/* With one thread, an atomic value is a box that lambdas can change. */

export class AtomicReference<T = Dynamic> {
  constructor(protected value: T = null as T) {}

  get(): T {
    return this.value;
  }

  set(value: T): void {
    this.value = value;
  }

  getAndSet(value: T): T {
    const old = this.value;
    this.value = value;
    return old;
  }

  compareAndSet(expected: T, value: T): boolean {
    const matches = this.value === expected;
    if (matches) this.value = value;
    return matches;
  }

  updateAndGet(change: (value: T) => T): T {
    return (this.value = asFunction(change, 'apply')(this.value));
  }

  getAndUpdate(change: (value: T) => T): T {
    return this.getAndSet(asFunction(change, 'apply')(this.value));
  }

  accumulateAndGet(given: T, join: (value: T, given: T) => T): T {
    return (this.value = asFunction(join, 'apply')(this.value, given));
  }

  toString(): string {
    return print(this.value);
  }
}

export class AtomicBoolean extends AtomicReference<boolean> {
  constructor(value: boolean = false) {
    super(value);
  }
}

/** What `AtomicInteger` and `AtomicLong` share. */
export class AtomicNumber<T extends number> extends AtomicReference<T> {
  constructor(value: T = 0 as T) {
    super(value);
  }

  protected sum(amount: long): T {
    return longMath(this.value, '+', amount) as T;
  }

  addAndGet(amount: T): T {
    return (this.value = this.sum(amount));
  }

  getAndAdd(amount: T): T {
    return this.getAndSet(this.sum(amount));
  }

  incrementAndGet(): T {
    return (this.value = this.sum(1));
  }

  decrementAndGet(): T {
    return (this.value = this.sum(-1));
  }

  getAndIncrement(): T {
    return this.getAndSet(this.sum(1));
  }

  getAndDecrement(): T {
    return this.getAndSet(this.sum(-1));
  }

  intValue(): int {
    return lowBits(this.value);
  }

  longValue(): long {
    return this.value;
  }

  doubleValue(): double {
    return Number(this.value);
  }
}

export class AtomicInteger extends AtomicNumber<int> {}

export class AtomicLong extends AtomicNumber<long> {}

export class TimeUnit {
  static readonly NANOSECONDS: TimeUnit = new TimeUnit(1e-6);
  static readonly MILLISECONDS: TimeUnit = new TimeUnit(1);
  static readonly SECONDS: TimeUnit = new TimeUnit(1000);
  static readonly MINUTES: TimeUnit = new TimeUnit(60_000);
  static readonly HOURS: TimeUnit = new TimeUnit(3_600_000);
  static readonly DAYS: TimeUnit = new TimeUnit(86_400_000);

  private constructor(private readonly millis: long) {}

  convert(amount: long, unit: TimeUnit): long {
    const nanos = (one: TimeUnit): bigint => BigInt(Math.round(one.millis * 1e6));
    return wide((BigInt(amount) * nanos(unit)) / nanos(this));
  }

  toMillis(amount: long): long {
    return TimeUnit.MILLISECONDS.convert(amount, this);
  }

  toSeconds(amount: long): long {
    return TimeUnit.SECONDS.convert(amount, this);
  }

  toMinutes(amount: long): long {
    return TimeUnit.MINUTES.convert(amount, this);
  }

  toHours(amount: long): long {
    return TimeUnit.HOURS.convert(amount, this);
  }

  toDays(amount: long): long {
    return TimeUnit.DAYS.convert(amount, this);
  }
}
