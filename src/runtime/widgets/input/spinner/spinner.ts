import { toNumber } from '../../../core/convert.js';
import { prop, withProperties } from '../../../core/property.js';
import { optionalNumber } from '../number-input/number-input-element.js';
import { SpinnerElement } from './spinner-element.js';

/** An input for a whole number, with buttons that step it. */
export class Spinner extends withProperties(SpinnerElement, {
  value: optionalNumber('integer', (value) => Math.trunc(toNumber(value))),
  step: prop.integer(1),
}) {
  static override tag = 'spinner';

  constructor(value?: number) {
    super();
    this.rawValue = value;
  }

  protected override get integerBits(): number {
    return 32;
  }
}
