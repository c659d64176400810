import type { Component } from '../../../core/component.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { LabelImageElement } from '../../base/label-image-element.js';
import type { Mesh } from './mesh.js';

/** The grid, listbox or tree that a component is a part of. */
export function meshOf(part: Component): Mesh | null {
  let outer = part.parent;
  while (outer && !('pager' in outer)) outer = outer.parent;
  return outer as Mesh | null;
}

export function childWithTag<Found extends Component>(parent: Component, tag: string): Found | null {
  return (parent.children.find((child) => child.tag === tag) as Found | undefined) ?? null;
}

/** A row of a table: a head, a foot or a line. */
export class TableRow extends HtmlBasedComponent {
  /** @internal Where in the table it goes, if not in the body. */
  get section(): 'head' | 'foot' | null {
    return null;
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    // What leads the row is drawn by whichever cell is first.
    if (this.element) for (const child of this.children) child.redraw();
  }

  protected override createElement(): HTMLElement {
    return h('tr');
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    meshOf(this)?.view?.requestAlignment();
  }
}

/** A cell with a label, an image and children: a header, a footer, a listcell or a treecell. */
export class TableCell extends LabelImageElement {
  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  /** The position among the cells of the row. */
  get columnIndex(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  protected override createElement(): HTMLElement {
    return h('td', '', this.createContent());
  }

  protected createContent(): HTMLElement {
    return h('div', `z-mesh-content z-${this.tag}-content`);
  }

  protected contentNodes(): Node[] {
    return [...this.labelNodes(), ...this.drawChildren()];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    place(element.firstElementChild!, this.contentNodes());
    meshOf(this)?.view?.requestAlignment();
  }
}

/** A header or a footer. */
export class AlignedCell extends withProperties(TableCell, {
  /** `left`, `center`, `right` or `justify`. That of a column also applies to its cells. */
  align: prop.text('', (element, value) => setAttribute(element, 'align', value)),
  /** `top`, `middle` or `bottom`. */
  valign: prop.text('', (element, value) => setAttribute(element, 'valign', value)),
}) {
  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }
}

export class FooterElement extends withProperties(AlignedCell, {
  /** How many columns it takes. */
  span: prop.integer(1),
}) {
  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }
}

export class FootElement extends TableRow {
  override get section(): 'foot' {
    return 'foot';
  }
}
