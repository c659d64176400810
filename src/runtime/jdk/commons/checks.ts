import { format } from '../lang/format.js';
import { hashOf, same } from '../language/equality.js';
import { IllegalArgumentException, NullPointerException } from '../language/exceptions.js';
import type { Dynamic, int } from '../language/types.js';
import { isEmpty } from '../methods/collections.js';

/** `CollectionUtils`, `ArrayUtils`, `MapUtils` and `ObjectUtils`, as far as they test for emptiness. */
export class Emptiness {
  static isEmpty(value: Dynamic): boolean {
    return value == null || (Symbol.iterator in Object(value) && isEmpty(value));
  }

  static isNotEmpty(value: unknown): boolean {
    return !Emptiness.isEmpty(value);
  }
}

export class Validate {
  static isTrue(
    holds: boolean,
    message: string = 'The validated expression is false',
    ...args: unknown[]
  ): void {
    if (!holds) throw new IllegalArgumentException(format(message, ...args));
  }

  static notNull<T>(value: T, message: string = 'The validated object is null', ...args: unknown[]): T {
    if (value == null) throw new NullPointerException(format(message, ...args));
    return value;
  }

  static notEmpty<T>(value: T, message: string = 'The validated value is empty', ...args: unknown[]): T {
    Validate.isTrue(Emptiness.isNotEmpty(Validate.notNull(value, message, ...args)), message, ...args);
    return value;
  }
}

export class EqualsBuilder {
  private equal = true;

  append(left: unknown, right: unknown): EqualsBuilder {
    return this.appendSuper(same(left, right));
  }

  appendSuper(equal: boolean): EqualsBuilder {
    this.equal &&= equal;
    return this;
  }

  isEquals(): boolean {
    return this.equal;
  }
}

export class HashCodeBuilder {
  constructor(
    private total: int = 17,
    private readonly multiplier: int = 37,
  ) {}

  append(value: unknown): HashCodeBuilder {
    this.total = (Math.imul(this.total, this.multiplier) + hashOf(value)) | 0;
    return this;
  }

  appendSuper(hash: int): HashCodeBuilder {
    return this.append(hash);
  }

  toHashCode(): int {
    return this.total;
  }

  hashCode(): int {
    return this.total;
  }
}
