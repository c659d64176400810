import { schedule } from './batch.js';
import { h, place } from './dom.js';
import { EventNode } from './event-node.js';
import { inPage, reportError } from './execution.js';
import { features } from './feature.js';
import type { PropertyTable } from './property.js';
import { addClassStyles } from './styles.js';
import type { Template } from './template.js';

const OWNER = Symbol();
const CHILDREN = '#children';

type Owned = Node & { [OWNER]?: Component };

/** The component whose root element is `node` or the nearest around it. */
export function componentOf(node: Node | null): Component | null {
  return node && ((node as Owned)[OWNER] ?? componentOf(node.parentNode));
}

/** A node of a page. It holds the state; its element, when it has one, follows in a microtask. */
export class Component extends EventNode {
  /** The name in ZUML. */
  static tag = '';
  static properties: PropertyTable = {};
  /** The events that this class adds to those of the class that it extends. */
  static events: readonly string[] = [];
  /** The CSS that this class adds. It reaches the document when the first instance is drawn. */
  static styles: readonly string[] = [];
  /** The property that takes the text written inside the tag. */
  declare static textProperty?: string;
  /** The tags allowed as children, where not all are. */
  declare static childTags?: readonly string[];
  /** The tags allowed as parent, where not all are. */
  declare static parentTags?: readonly string[];

  /** The root element, or null while the component is not drawn. */
  element: HTMLElement | null = null;
  /** @internal The `<template>` elements written inside the tag. */
  declare templates?: Map<string, Template>;
  /** The name that `<?component?>` gave its tag, which selectors match too. */
  declare declaredTag?: string;
  /** @internal The properties that were assigned. */
  readonly assigned: Record<string, unknown> = {};
  #attributes: Map<string, unknown> | undefined;
  #changed: Set<string> | undefined;
  #cleanUps: (() => void)[] | undefined;

  get tag(): string {
    return (this.constructor as typeof Component).tag;
  }

  /** Values kept with the component, which EL in and below it can read by name. */
  get attributes(): Map<string, unknown> {
    return (this.#attributes ??= new Map());
  }

  /** With `recurse`, ancestors and the page are searched too. */
  getAttribute(name: string, recurse = false): unknown {
    if (this.#attributes?.has(name)) return this.#attributes.get(name);
    return recurse && this.holder ? this.holder.getAttribute(name, true) : null;
  }

  hasAttribute(name: string, recurse = false): boolean {
    return !!(this.#attributes?.has(name) || (recurse && this.holder?.hasAttribute(name, true)));
  }

  /** Returns the value that it had. */
  setAttribute(name: string, value: unknown): unknown {
    const old = this.getAttribute(name);
    this.attributes.set(name, value);
    return old;
  }

  /** @internal */
  readProperty(name: string, initial: unknown): unknown {
    return name in this.assigned ? this.assigned[name] : initial;
  }

  /** @internal */
  writeProperty(name: string, value: unknown, initial: unknown): void {
    const old = this.readProperty(name, initial);
    if (Object.is(old, value)) return;
    this.assigned[name] = value;
    this.markChanged(name);
    this.propertyChanged(name, old);
  }

  /** Called at once after a property took a new value, with or without a DOM. */
  protected propertyChanged(_name: string, _old: unknown): void {}

  /** Makes the root element and its fixed parts. */
  protected createElement(): HTMLElement {
    return h('div');
  }

  /** Writes the state to the element: once after `createElement`, and after every batch of changes. */
  protected updateElement(_element: HTMLElement): void {}

  /** Puts the children's elements in place. A child that is not drawn here costs no DOM. */
  protected placeChildren(element: HTMLElement): void {
    place(element, this.drawChildren());
  }

  /** The elements of the children. */
  protected drawChildren(): HTMLElement[] {
    return this.children.map((child) => child.drawElement());
  }

  /** Asks for `updateElement` in the next batch, for state that is not a declared property. */
  redraw(): void {
    this.markChanged('');
  }

  /** Asks for `placeChildren` in the next batch. */
  redrawChildren(): void {
    this.markChanged(CHILDREN);
  }

  /** Registers what to release when the element is dropped, such as a listener on the document. */
  onUndraw(cleanUp: () => void): void {
    (this.#cleanUps ??= []).push(cleanUp);
  }

  /** The root element, which is made now if there is none. For parents that place their children. */
  drawElement(): HTMLElement {
    if (this.element) return this.element;
    addClassStyles(this.constructor as typeof Component);
    try {
      const element = (this.element = this.createElement());
      (element as Owned)[OWNER] = this;
      const names = Object.keys(this.assigned);
      // Listeners matter to drawing only as triggers of features.
      this.#draw(
        element,
        features.size ? names.concat(this.listenedEvents) : names,
        super.children.length > 0,
      );
    } catch (error) {
      // One component that cannot be drawn must not take the page with it.
      inPage(this.page, () => reportError(error));
    }
    return (this.element ??= h('div'));
  }

  /** Drops the elements of this subtree. A parent that still shows the component draws it anew. */
  undraw(): void {
    if (!this.element) return;
    this.element.remove();
    this.#release();
  }

  /** @internal */
  drawChanges(): void {
    const changed = this.#changed;
    this.#changed = undefined;
    if (!this.page) this.undraw();
    else if (this.element && changed) this.#draw(this.element, changed, changed.has(CHILDREN));
  }

  override detach(): void {
    super.detach();
    this.redraw();
  }

  protected override childrenChanged(): void {
    this.redrawChildren();
  }

  protected override markChanged(name: string): void {
    if (!this.element) return;
    (this.#changed ??= new Set()).add(name);
    schedule(this);
  }

  #draw(element: HTMLElement, names: Iterable<string>, withChildren: boolean): void {
    const { properties } = this.constructor as typeof Component;
    for (const name of names) properties[name]?.draw?.(element, Reflect.get(this, name));
    this.updateElement(element);
    if (withChildren) this.placeChildren(element);
    if (features.size) for (const name of names) features.get(name)?.(this, element);
  }

  #release(): void {
    for (const child of super.children) if (child.element) child.#release();
    this.#cleanUps?.forEach((cleanUp) => cleanUp());
    this.element = null;
    this.#cleanUps = this.#changed = undefined;
  }
}
