import { h, place } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { createRangeParts, updateRangeParts, type Range } from './range.js';
import { RangeTrack } from './range-track.js';

/** A slider with several ranges, one for each `sliderbuttons` in it. */
export class Multislider extends RangeTrack {
  static override tag = 'multislider';
  static override childTags = ['sliderbuttons'];

  protected override get ranges(): readonly Range[] {
    return this.children.filter((child) => child instanceof Sliderbuttons);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    for (const child of this.children) child.redraw();
  }

  protected override placeChildren(): void {
    place(this.track, this.drawChildren());
  }
}

/** One range of a multislider. */
export class Sliderbuttons extends withProperties(HtmlBasedComponent, {
  startValue: prop.number(),
  endValue: prop.number(),
}) {
  static override tag = 'sliderbuttons';
  static override parentTags = ['multislider'];
  static override childTags = [];
  static override events = ['onRangeValueChange'];

  protected override createElement(): HTMLElement {
    return h('span', '', ...createRangeParts());
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    if (this.parent instanceof Multislider) updateRangeParts(this, this.parent.scale, this.parent.disabled);
  }
}
