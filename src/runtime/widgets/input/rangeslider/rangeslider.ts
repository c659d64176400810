import { prop, withProperties } from '../../../core/property.js';
import { createRangeParts, updateRangeParts, type Range } from './range.js';
import { RangeTrack } from './range-track.js';

/** An input for the two ends of a range. */
export class Rangeslider extends withProperties(RangeTrack, {
  startValue: prop.number(),
  endValue: prop.number(),
}) {
  static override tag = 'rangeslider';
  static override childTags = [];

  protected override get ranges(): readonly Range[] {
    return [this];
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    element.firstElementChild!.append(...createRangeParts());
    return element;
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    updateRangeParts(this, this.scale, this.disabled);
  }
}
