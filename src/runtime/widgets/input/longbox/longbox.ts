import { withProperties } from '../../../core/property.js';
import { plainText, round, toDecimal, type Decimal } from '../../../format/decimal.js';
import { NumberInputElement, optionalNumber } from '../number-input/number-input-element.js';

function toBigint(number: Decimal): bigint {
  return BigInt(plainText(round(number, 0, 'DOWN')));
}

/** An input for a whole number of 64 bits. Its value is a `bigint`. */
export class Longbox extends withProperties(NumberInputElement, {
  value: optionalNumber('any', (value) => toBigint(toDecimal(value))),
}) {
  static override tag = 'longbox';

  constructor(value?: bigint | number) {
    super();
    this.rawValue = value;
  }

  protected override get integerBits(): number {
    return 64;
  }

  protected override toValue(number: Decimal): bigint {
    return toBigint(number);
  }
}
