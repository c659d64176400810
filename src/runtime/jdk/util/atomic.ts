import { asFunction } from '../language/invoke.js';
import { print } from '../language/print.js';
import type { Dynamic, int, long } from '../language/types.js';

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

  toString(): string {
    return print(this.value);
  }
}

export class AtomicBoolean extends AtomicReference<boolean> {
  constructor(value: boolean = false) {
    super(value);
  }
}

/** Also `AtomicLong`. */
export class AtomicInteger extends AtomicReference<long> {
  constructor(value: long = 0) {
    super(value);
  }

  addAndGet(amount: long): long {
    return (this.value += amount);
  }

  getAndAdd(amount: long): long {
    return this.getAndSet(this.value + amount);
  }

  incrementAndGet(): long {
    return this.addAndGet(1);
  }

  decrementAndGet(): long {
    return this.addAndGet(-1);
  }

  getAndIncrement(): long {
    return this.getAndAdd(1);
  }

  getAndDecrement(): long {
    return this.getAndAdd(-1);
  }

  intValue(): int {
    return this.value | 0;
  }

  longValue(): long {
    return this.value;
  }
}

export class TimeUnit {
  static readonly MILLISECONDS: TimeUnit = new TimeUnit(1);
  static readonly SECONDS: TimeUnit = new TimeUnit(1000);
  static readonly MINUTES: TimeUnit = new TimeUnit(60_000);
  static readonly HOURS: TimeUnit = new TimeUnit(3_600_000);
  static readonly DAYS: TimeUnit = new TimeUnit(86_400_000);

  private constructor(private readonly millis: long) {}

  convert(amount: long, unit: TimeUnit): long {
    return Math.trunc((amount * unit.millis) / this.millis) || 0;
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
