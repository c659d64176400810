import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import styles from './absolutelayout.css.js';

/** Puts each child at its own coordinates. */
export class Absolutelayout extends HtmlBasedComponent {
  static override tag = 'absolutelayout';
  static override childTags = ['absolutechildren'];
  static override styles = [styles];
}

/** A child of an absolutelayout, `x` and `y` pixels from its corner. */
export class Absolutechildren extends withProperties(HtmlBasedComponent, {
  x: prop.integer(),
  y: prop.integer(),
}) {
  static override tag = 'absolutechildren';
  static override parentTags = ['absolutelayout'];

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'x') this.left = `${this.x}px`;
    if (name === 'y') this.top = `${this.y}px`;
  }
}
