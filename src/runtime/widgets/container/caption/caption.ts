import { h, place } from '../../../core/dom.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import styles from './caption.css.js';

/** The title bar's content in a window, panel, groupbox, tab or layout region. Its children go at the far end. */
export class Caption extends LabelImageElement {
  static override tag = 'caption';
  static override styles = [styles];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'label' || name === 'visible') this.parent?.redraw();
  }

  protected override createElement(): HTMLElement {
    return h('div', '', h('span', 'z-caption-content'));
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-flex-row'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const label = element.firstElementChild!;
    const title = (this.parent as { title?: string } | null)?.title;
    const pictures = this.labelNodes().filter((node) => !(node instanceof Text));
    place(label, [...pictures, new Text([title, this.label].filter(Boolean).join(' - '))]);
    place(element, [label, ...this.drawChildren()]);
  }
}
