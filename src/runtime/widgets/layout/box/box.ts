import type { Component } from '../../../core/component.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { phoneClass } from '../../base/phone.js';
import { toLength, toLengths } from '../length.js';
import styles from './box.css.js';

const ALIGNMENTS: Record<string, string> = {
  left: 'start',
  top: 'start',
  middle: 'center',
  right: 'end',
  bottom: 'end',
};

/** A row or a column that is as large as its content, and can align and pack it. */
export class Box extends withProperties(HtmlBasedComponent, {
  orient: prop.choice('vertical', 'horizontal'),
  mold: prop.choice('vertical', 'horizontal', 'default'),
  /** Across the box: `start`, `center`, `end` or `stretch`. */
  align: prop.text('start'),
  /** Along the box: `start`, `center` or `end`. With `stretch,` in front, the spare room is shared out. */
  pack: prop.text('start'),
  spacing: prop.text(),
  /** When false, the children share the box equally, whatever their content. */
  sizedByContent: prop.flag(true),
  /** The widths of the children's cells, separated by commas. */
  widths: prop.text(),
  heights: prop.text(),
  /** The older way to align vertically: `top`, `middle` or `bottom`. */
  valign: prop.text(),
}) {
  static override tag = 'box';
  static override styles = [styles];

  constructor(children: Iterable<Component> = []) {
    super();
    for (const child of children) this.appendChild(child);
  }

  get horizontal(): boolean {
    return this.orient === 'horizontal';
  }

  get vertical(): boolean {
    return !this.horizontal;
  }

  override get zclass(): string {
    return String(this.assigned.zclass || (this.horizontal ? 'z-hbox' : 'z-vbox'));
  }

  override set zclass(value: string) {
    super.zclass = value;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'mold' && this.mold !== 'default') this.orient = this.mold;
    if (name === 'orient') this.mold = this.orient;
    if (name === 'valign') this[this.horizontal ? 'align' : 'pack'] = this.valign;
    if (name === 'widths' || name === 'heights' || name === 'orient') this.redrawChildren();
  }

  protected override stateClasses(): (string | false)[] {
    return [
      'z-box',
      this.horizontal ? 'z-flex-row' : 'z-flex-column',
      !this.sizedByContent && 'z-box-even',
      phoneClass(this),
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const pack = this.pack.split(/\s*,\s*/).map((word) => ALIGNMENTS[word] ?? word);
    setAttribute(element, 'data-align', ALIGNMENTS[this.align] ?? this.align);
    setAttribute(element, 'data-pack', pack.join(' '));
    if ('spacing' in this.assigned) element.style.gap = toLength(this.spacing);
  }

  protected override placeChildren(element: HTMLElement): void {
    const sizes = toLengths(this.widths || this.heights);
    const inCell = (child: HTMLElement): HTMLElement => {
      const size = child.matches('.z-splitter') ? '' : sizes.shift();
      if (!size) return child;
      const cell =
        child.parentElement?.parentElement === element ? child.parentElement : h('div', 'z-box-cell', child);
      cell.style.flexBasis = size;
      return cell;
    };
    place(element, this.drawChildren().map(inCell));
  }
}

/** A horizontal box. */
export class Hbox extends Box {
  static override tag = 'hbox';

  constructor(children?: Iterable<Component>) {
    super(children);
    this.orient = 'horizontal';
  }
}

/** A vertical box. */
export class Vbox extends Box {
  static override tag = 'vbox';
}
