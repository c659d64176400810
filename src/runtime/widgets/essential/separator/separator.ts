import { h, setAttribute } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { toLength } from '../../layout/length.js';
import styles from './separator.css.js';

/** A gap between components, with or without a line. */
export class Separator extends withProperties(HtmlBasedComponent, {
  orient: prop.choice('horizontal', 'vertical'),
  bar: prop.flag(),
  /** The size of the gap. */
  spacing: prop.text(),
}) {
  static override tag = 'separator';
  static override childTags = [];
  static override styles = [styles];

  constructor(orient?: 'horizontal' | 'vertical') {
    super();
    if (orient) this.orient = orient;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name !== 'orient' || !this.element) return;
    this.undraw();
    this.holder?.redrawChildren();
  }

  protected override createElement(): HTMLElement {
    return h(this.orient === 'vertical' ? 'span' : 'div');
  }

  protected override stateClasses(): (string | false)[] {
    const name = `z-separator-${this.orient}`;
    return [this.tag !== 'separator' && 'z-separator', name, this.bar && `${name}-bar`];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const size = this.orient === 'vertical' ? 'width' : 'height';
    if ('spacing' in this.assigned) element.style[size] = toLength(this.spacing) || this[size];
    setAttribute(element, 'role', this.bar && 'separator');
    setAttribute(element, 'aria-orientation', this.bar && this.orient);
  }
}

/** A gap within a line. */
export class Space extends Separator {
  static override tag = 'space';

  constructor() {
    super('vertical');
  }
}
