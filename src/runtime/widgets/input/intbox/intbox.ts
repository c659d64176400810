import { toNumber } from '../../../core/convert.js';
import { withProperties } from '../../../core/property.js';
import { NumberInputElement, optionalNumber } from '../number-input/number-input-element.js';

/** An input for a whole number of 32 bits. */
export class Intbox extends withProperties(NumberInputElement, {
  value: optionalNumber('integer', (value) => Math.trunc(toNumber(value))),
}) {
  static override tag = 'intbox';

  constructor(value?: number) {
    super();
    this.rawValue = value;
  }

  protected override get integerBits(): number {
    return 32;
  }
}
