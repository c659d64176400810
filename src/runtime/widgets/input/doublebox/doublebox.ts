import { toNumber } from '../../../core/convert.js';
import { withProperties } from '../../../core/property.js';
import { NumberInputElement, optionalNumber } from '../number-input/number-input-element.js';

/** An input for a floating-point number. Its format rounds the text, not the value. */
export class Doublebox extends withProperties(NumberInputElement, {
  value: optionalNumber('number', toNumber),
}) {
  static override tag = 'doublebox';

  constructor(value?: number) {
    super();
    this.rawValue = value;
  }
}
