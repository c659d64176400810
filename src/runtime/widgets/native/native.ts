import { Component } from '../../core/component.js';
import { toText } from '../../core/convert.js';
import { place, setText } from '../../core/dom.js';
import { uiError } from '../../core/errors.js';
import { lendAttribute } from '../../core/lend-attribute.js';
import { writeAttribute } from './dom-attributes.js';

/** Draws an attribute of a native element. */
export function writeDynamicProperty(element: HTMLElement, name: string, value: unknown): void {
  if (name === 'visible') element.hidden = toText(value) === 'false';
  else if (name === 'textContent') setText(element, toText(value));
  else writeAttribute(element, name, value);
  // What the user typed or ticked hides the attribute.
  if (name === 'value' && element.isConnected && element.matches('input,textarea,select'))
    Reflect.set(element, name, toText(value));
  if (name === 'checked') Reflect.set(element, name, element.hasAttribute(name));
}

/** Text inside an HTML element. */
export class NativeText extends Component {
  static override tag = '#text';
  #value: string;

  constructor(value = '') {
    super();
    this.#value = value;
  }

  get value(): string {
    return this.#value;
  }

  set value(value: string) {
    this.#value = toText(value);
    this.redraw();
  }

  protected override createElement(): HTMLElement {
    // It stands where components have an element; parents only ever place it.
    return new Text() as Node as HTMLElement;
  }

  protected override updateElement(node: Node): void {
    node.nodeValue = this.#value;
  }
}

/** An HTML or SVG element of the `native` namespace. Its attributes are dynamic properties. */
export class NativeElement extends Component {
  /** Most elements have no attributes, and tables have many elements, so both are made on demand. */
  #values: Record<string, unknown> | undefined;
  #stale: string[] | undefined;

  constructor(
    private readonly name: string,
    private readonly namespace = '',
  ) {
    super();
  }

  override get tag(): string {
    return this.name;
  }

  get dynamicProperties(): ReadonlyMap<string, unknown> {
    return new Map(Object.entries(this.#values ?? {}));
  }

  getDynamicProperty(name: string): unknown {
    return this.hasDynamicProperty(name) ? this.#values![name] : null;
  }

  hasDynamicProperty(name: string): boolean {
    return !!this.#values && Object.hasOwn(this.#values, name);
  }

  setDynamicProperty(name: string, value: unknown): void {
    const key = name === 'sclass' ? 'class' : name;
    if (key === 'textContent') for (const child of this.children.toReversed()) child.detach();
    (this.#values ??= {})[key] = value;
    if (this.element) (this.#stale ??= []).push(key);
    this.redraw();
  }

  protected override createElement(): HTMLElement {
    if (this.name === 'script' && !/json|template|html/.test(toText(this.getDynamicProperty('type')))) {
      throw uiError('Script cannot be put together at run time');
    }
    this.markAllStale();
    return this.namespace
      ? (document.createElementNS(this.namespace, this.name) as HTMLElement)
      : document.createElement(this.name);
  }

  protected override updateElement(element: HTMLElement): void {
    if (this.id && this.keepsId) element.id = this.id;
    const stale = this.#stale;
    this.#stale = undefined;
    if (stale) for (const name of stale) writeDynamicProperty(element, name, this.#values![name]);
  }

  /** A new element has none of the attributes yet. */
  protected markAllStale(): void {
    this.#stale = this.#values && Object.keys(this.#values);
  }

  protected override placeChildren(element: HTMLElement): void {
    if (this.children.length || !this.hasDynamicProperty('textContent')) super.placeChildren(element);
  }

  /** Whether the component's id is the element's too. */
  protected get keepsId(): boolean {
    return false;
  }
}

/** The `<html>`, `<head>` or `<body>` of a page that writes the whole document. It lends itself to the real one. */
export class DocumentPart extends NativeElement {
  protected override createElement(): HTMLElement {
    const { root } = this.page?.place ?? {};
    const real = root ?? document.querySelector(this.tag)!;
    const draft = super.createElement();
    super.updateElement(draft);
    for (const { name, value } of draft.attributes) this.onUndraw(lendAttribute(real, name, value));
    const element = document.createElement('div');
    element.style.display = this.tag === 'head' ? 'none' : 'contents';
    return element;
  }

  protected override placeChildren(element: HTMLElement): void {
    const nodes = this.drawChildren();
    if (this.tag !== 'head') return place(element, nodes);
    const title = nodes.find((node) => node.localName === 'title');
    (this.page?.place.head ?? document.head).append(...nodes.filter((node) => node !== title));
    if (title && this.page) this.page.title = title.textContent;
    this.onUndraw(() => nodes.forEach((node) => node.remove()));
  }
}
