import { toNumber } from '../../../core/convert.js';
import { withProperties } from '../../../core/property.js';
import { toDecimal } from '../../../format/decimal.js';
import type { DecimalFormat } from '../../../format/decimal-format.js';
import { optionalNumber } from '../number-input/number-input-element.js';
import { SpinnerElement } from './spinner-element.js';

/** An input for a floating-point number, with buttons that step it. */
export class Doublespinner extends withProperties(SpinnerElement, {
  value: optionalNumber('number', toNumber),
}) {
  static override tag = 'doublespinner';

  constructor(value?: number) {
    super();
    this.rawValue = value;
  }

  /** Without a format, the text has the decimals of the step, and at least one. */
  protected override get numberFormat(): DecimalFormat {
    const format = super.numberFormat;
    if (!this.format) format.minimumFractionDigits = Math.max(1, toDecimal(this.step).scale);
    return format;
  }
}
