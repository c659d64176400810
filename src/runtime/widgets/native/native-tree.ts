import { componentOf, type Component } from '../../core/component.js';
import { toText } from '../../core/convert.js';
import { NativeElement, writeDynamicProperty } from './native.js';

/** Text, or the number of a slot that is filled at run time. */
type Content = string | number;

/** The attribute under which an element that has commands gives its number. */
const PART = '#part';
const POINTER_EVENTS = ['click', 'dblclick', 'contextmenu'];

export type Shape = readonly [
  tag: string,
  attributes: Readonly<Record<string, Content>>,
  ...(Shape | Content)[],
];

/** The child indexes that lead to a node, and the attribute that is meant there. */
interface Place {
  readonly path: readonly number[];
  readonly name: string;
}

function follow(root: Node, { path }: Place): HTMLElement {
  let node = root;
  for (const index of path) {
    node = node.firstChild!;
    for (let step = 0; step < index; step++) node = node.nextSibling!;
  }
  return node as HTMLElement;
}

/** Repeated native markup. Its elements are made once, and cloned for each use. */
export class NativeTemplate {
  readonly slots: Place[] = [];
  /** The elements that have commands, each with its tag as its name. */
  readonly parts: Place[] = [];
  #element: Node | undefined;

  constructor(readonly shape: Shape) {
    this.#notePlaces(shape, []);
  }

  clone(): HTMLElement {
    // Commands are attached to a copy when the pointer first reaches it, ahead of the page's own listener.
    if (!this.#element && this.parts.length)
      for (const type of POINTER_EVENTS) addEventListener(type, wakeTarget, true);
    return (this.#element ??= this.#create(this.shape)).cloneNode(true) as HTMLElement;
  }

  #notePlaces([tag, attributes, ...children]: Shape, path: readonly number[]): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (name === PART) this.parts[Number(value)] = { path, name: tag };
      else if (typeof value === 'number') this.slots[value] = { path, name };
    }
    children.forEach((child, index) => {
      if (typeof child === 'object') this.#notePlaces(child, [...path, index]);
      else if (typeof child === 'number') this.slots[child] = { path: [...path, index], name: '' };
    });
  }

  #create([tag, attributes, ...children]: Shape): HTMLElement {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes))
      if (typeof value === 'string') writeDynamicProperty(element, name, value);
    for (const child of children)
      element.append(
        typeof child === 'object' ? this.#create(child) : typeof child === 'string' ? child : '',
      );
    return element;
  }
}

function wakeTarget(event: Event): void {
  const component = componentOf(event.composedPath()[0] as Node);
  if (component instanceof NativeTree) component.wake();
}

/** An element inside a tree that has commands, and so needs a component to be the target of their events. */
class Part extends NativeElement {
  constructor(
    tag: string,
    private readonly find: () => HTMLElement,
  ) {
    super(tag);
  }

  protected override createElement(): HTMLElement {
    return this.find();
  }
}

/** A native element with only native markup inside, which, as in ZK, has no components of its own. */
export class NativeTree extends NativeElement {
  readonly #template: NativeTemplate;
  /** By slot: the value, the value that is drawn, and the node. */
  readonly #values: unknown[] = [];
  #drawn: unknown[] = [];
  #slotNodes: HTMLElement[] = [];
  #partNodes: HTMLElement[] = [];
  #attachCommands: ((parts: readonly Component[]) => void) | undefined;

  constructor(template: NativeTemplate) {
    super(template.shape[0]);
    this.#template = template;
  }

  override get children(): readonly Component[] {
    this.wake();
    return super.children;
  }

  fill(slot: number, value: unknown): void {
    this.#values[slot] = value;
    this.redraw();
  }

  /** `attach` is called once the elements that have commands are needed as components. */
  withParts(attach: (parts: readonly Component[]) => void): void {
    this.#attachCommands = attach;
  }

  wake(): void {
    const attach = this.#attachCommands;
    if (!attach) return;
    this.#attachCommands = undefined;
    const parts = this.#template.parts.map(({ name }, index) => new Part(name, () => this.#partNodes[index]));
    for (const part of parts) {
      this.appendChild(part);
      if (this.element) part.drawElement();
    }
    attach(parts);
  }

  protected override createElement(): HTMLElement {
    const element = this.#template.clone();
    this.#drawn = [];
    this.#slotNodes = this.#template.slots.map((place) => follow(element, place));
    this.#partNodes = this.#template.parts.map((place) => follow(element, place));
    this.markAllStale();
    return element;
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { slots } = this.#template;
    for (let slot = 0; slot < slots.length; slot++) {
      const value = this.#values[slot];
      const { name } = slots[slot];
      if (value === this.#drawn[slot] && typeof value !== 'object') continue;
      this.#drawn[slot] = value;
      if (name) writeDynamicProperty(this.#slotNodes[slot], name, value);
      else this.#slotNodes[slot].nodeValue = toText(value);
    }
  }

  /** The markup stays as it is. What code adds goes after it. */
  protected override placeChildren(element: HTMLElement): void {
    for (const child of super.children) {
      const node = child.drawElement();
      if (!(child instanceof Part)) element.append(node);
    }
  }
}
