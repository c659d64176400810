import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import styles from './anchorlayout.css.js';

/** Lets its children flow in lines, each sized in relation to the layout. */
export class Anchorlayout extends HtmlBasedComponent {
  static override tag = 'anchorlayout';
  static override childTags = ['anchorchildren'];
  static override styles = [styles];
}

const toSize = (anchor: string | undefined): string =>
  !anchor || anchor.endsWith('%') ? (anchor ?? '') : `calc(100% + ${parseFloat(anchor)}px)`;

/** A child of an anchorlayout. */
export class Anchorchildren extends withProperties(HtmlBasedComponent, {
  /** Width and height, each a percentage of the layout or pixels to add to its size: `50% -200`. */
  anchor: prop.text(),
}) {
  static override tag = 'anchorchildren';
  static override parentTags = ['anchorlayout'];

  constructor(anchor?: string) {
    super();
    if (anchor) this.anchor = anchor;
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const [width, height] = this.anchor.trim().split(/\s+/);
    element.style.width = this.width || toSize(width);
    element.style.height = this.height || toSize(height);
  }
}
