import { prop, withProperties } from '../../../core/property.js';
import { Div } from '../div/div.js';

/** A block that is an ID space. */
export class Idspace extends withProperties(Div, {
  /** With `nodom`, it has no box of its own. */
  mold: prop.choice('default', 'nodom'),
}) {
  static override tag = 'idspace';
  static override idSpace = true;

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    if (this.mold === 'nodom') element.style.display = 'contents';
  }
}
