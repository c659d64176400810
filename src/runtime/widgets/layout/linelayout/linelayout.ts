import type { Component } from '../../../core/component.js';
import { toText } from '../../../core/convert.js';
import { h, place } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { findTemplate, type ForEachStatus } from '../../../core/template.js';
import { callRenderer, type Renderer } from '../../../model/renderer.js';
import type { ModelSource } from '../../../model/to-list-model.js';
import { imageUrl } from '../../base/label-image-element.js';
import { ModelRendering } from '../../base/model-rendering.js';
import { Label } from '../../essential/label/label.js';
import styles from './linelayout.css.js';

/** A timeline: points on a line, with content on either side. */
export class Linelayout extends withProperties(HtmlBasedComponent, {
  orient: prop.choice('vertical', 'horizontal'),
  /** CSS for the line. */
  lineStyle: prop.text(),
  /** The shares of the areas before and after the line. */
  firstScale: prop.integer(1),
  lastScale: prop.integer(1),
  model: prop.any<ModelSource | null>(null),
  itemRenderer: prop.any<Renderer<Lineitem> | null>(null),
  lineitemRenderer: prop.any<Renderer<Lineitem> | null>(null),
}) {
  static override tag = 'linelayout';
  static override childTags = ['lineitem'];
  static override styles = [styles];

  readonly #rendering = new ModelRendering(this, (status, next, again) =>
    this.#render(status, next[0] ?? null, again),
  );

  afterCompose(): void {
    this.#rendering.flush();
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'model' || name.endsWith('Renderer')) this.#rendering.use(this.model);
    if (name === 'lineStyle') for (const item of this.children) item.redraw();
  }

  protected override stateClasses(): (string | false)[] {
    return [`z-linelayout-${this.orient}`];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    element.style.setProperty('--z-tracks', `${this.firstScale}fr auto ${this.lastScale}fr`);
  }

  #render(status: ForEachStatus, before: Component | null, again: () => void): Component[] {
    const renderer = this.itemRenderer ?? this.lineitemRenderer;
    const template = findTemplate('model', this);
    if (template && !renderer) return template.create(this, before, status, again);
    const item = new Lineitem();
    this.insertBefore(item, before);
    if (renderer) callRenderer(renderer, item, status.current, status.index);
    else item.appendChild(new Label(toText(status.current)));
    return [item];
  }
}

/** A point of a linelayout. Its first child goes after the line, and its second before. */
export class Lineitem extends withProperties(HtmlBasedComponent, {
  /** Swaps the sides of its children. */
  opposite: prop.flag(),
  pointVisible: prop.flag(true),
  pointStyle: prop.text(),
  pointIconSclass: prop.text(),
  pointImageSrc: prop.url(),
  pointImageContent: prop.any<Blob | null>(null),
  /** Extra room before and after it. */
  frontSpace: prop.text(),
  backSpace: prop.text(),
}) {
  static override tag = 'lineitem';
  static override parentTags = ['linelayout'];

  protected override beforeChildAdded(child: Component): void {
    if (child.parent !== this && this.children.length > 1)
      throw uiError('A lineitem has at most two children');
  }

  protected override createElement(): HTMLElement {
    const parts = ['first', 'line', 'point', 'last'];
    return h('div', '', ...parts.map((name) => h('div', `z-lineitem-${name}`)));
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const [first, line, point, last] = element.children as Iterable<HTMLElement>;
    const image = imageUrl(this.pointImageContent, this.pointImageSrc);
    const children = this.drawChildren();
    place(this.opposite ? first : last, children.slice(0, 1));
    place(this.opposite ? last : first, children.slice(1));
    line.style.cssText = (this.parent as Linelayout | null)?.lineStyle ?? '';
    point.style.cssText = this.pointStyle;
    if (image) point.style.backgroundImage = `url(${JSON.stringify(image)})`;
    if (!this.pointVisible) point.style.visibility = 'hidden';
    point.replaceChildren(this.pointIconSclass && h('i', this.pointIconSclass));
    element.style.setProperty('--z-front', this.frontSpace || '0px');
    element.style.setProperty('--z-back', this.backSpace || '0px');
  }

  /** `updateElement` places them. */
  protected override placeChildren(): void {}
}
