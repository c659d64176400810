import type { Component } from './component.js';
import { toText } from './convert.js';
import { uiError } from './errors.js';
import type { Page } from './page.js';

/** Starts something, and returns what stops it. */
export type Effect = () => (() => void) | void;

const NO_CHILDREN: readonly Component[] = Object.freeze([]);

/** The part of a component that knows its place: parent, children, page, id and ID space. */
export abstract class TreeNode {
  /** Whether the ids of descendants are private to this component, as in a window. */
  static idSpace = false;

  #id = '';
  #holder: Component | null = null;
  #children: Component[] | undefined;
  #page: Page | null = null;
  #fellows: Map<string, Component> | undefined;
  #effects: { start: Effect; stop: ReturnType<Effect> }[] | undefined;

  get #self(): Component {
    return this as TreeNode as Component;
  }

  get id(): string {
    return this.#id;
  }

  set id(value: string) {
    const id = toText(value);
    if (id === this.#id) return;
    const spaces = [this.isIdSpace ? this.#self : null, this.#holder?.spaceOwner].filter((space) => !!space);
    for (const space of spaces) space.#requireFree(id);
    for (const space of spaces) {
      space.#fellows?.delete(this.#id);
      if (id) (space.#fellows ??= new Map()).set(id, this.#self);
    }
    this.#id = id;
  }

  /** Null for a root component. */
  get parent(): Component | null {
    return this.#holder === this.#page ? null : this.#holder;
  }

  set parent(parent: Component | null) {
    if (!parent) this.detach();
    else if (parent !== this.#holder) parent.appendChild(this.#self);
  }

  /** The parent or, for a root component, the page. */
  get holder(): Component | null {
    return this.#holder;
  }

  get page(): Page | null {
    return this.#page;
  }

  set page(page: Page | null) {
    this.parent = page;
  }

  get children(): readonly Component[] {
    return this.#children ?? NO_CHILDREN;
  }

  get isIdSpace(): boolean {
    return (this.constructor as typeof TreeNode).idSpace;
  }

  /** The nearest ID space: this component, an ancestor or the page. */
  get spaceOwner(): Component | null {
    return this.isIdSpace ? this.#self : (this.#holder?.spaceOwner ?? null);
  }

  /** The component with this id in the same ID space or, with `recurse`, in one around it. */
  getFellowIfAny<Found extends Component = Component>(id: string, recurse = false): Found | null {
    const space = this.spaceOwner;
    if (!space) {
      // As in ZK, a tree that is on no page is a space of its own.
      let top: TreeNode = this.#self;
      let named: Component | null = null;
      while (top.#holder) top = top.#holder;
      top.#visitIds((each) => each.#id === id && (named = each));
      return named;
    }
    const found = space.#fellows?.get(id) as Found | undefined;
    return found ?? ((recurse && space.#holder?.getFellowIfAny<Found>(id, true)) || null);
  }

  /** Like `getFellowIfAny`, but a missing id is an error. */
  getFellow<Found extends Component = Component>(id: string, recurse = false): Found {
    const found = this.getFellowIfAny<Found>(id, recurse);
    if (!found) throw uiError(`No component has the id "${id}" here`, 'ComponentNotFoundException');
    return found;
  }

  appendChild(child: Component): boolean {
    return this.insertBefore(child, null);
  }

  /** Adds or moves `child`. Without a `reference` among the children, it goes last. */
  insertBefore(child: Component, reference: Component | null): boolean {
    if (child === reference) return false;
    for (let outer: TreeNode | null = this.#self; outer; outer = outer.#holder) {
      if (outer === child) throw uiError('A component cannot contain itself');
    }
    this.beforeChildAdded(child, reference);
    const isNew = child.#holder !== this.#self;
    const space = this.spaceOwner;
    if (space && space !== child.#holder?.spaceOwner)
      child.#visitIds((named) => space.#requireFree(named.#id));
    if (isNew) child.#leave();
    const children = (this.#children ??= []);
    if (!isNew) children.splice(children.indexOf(child), 1);
    const index = reference ? children.indexOf(reference) : -1;
    if (index < 0) children.push(child);
    else children.splice(index, 0, child);
    child.#holder = this.#self;
    if (space) child.#visitIds((named) => (space.#fellows ??= new Map()).set(named.#id, named));
    this.childrenChanged();
    child.enterPage(this.#page);
    if (isNew) this.onChildAdded(child);
    return true;
  }

  removeChild(child: Component): boolean {
    if (child.#holder !== this.#self) return false;
    child.detach();
    return true;
  }

  /** Takes the component off its parent and its page. It can be added again. */
  detach(): void {
    this.#leave();
    this.enterPage(null);
  }

  /** Runs `start` whenever the component is on a page, and what it returns when the component leaves. */
  whileAttached(start: Effect): void {
    const effect = { start, stop: undefined as ReturnType<Effect> };
    (this.#effects ??= []).push(effect);
    if (this.#page) effect.stop = start();
  }

  /** May throw, to refuse the child. */
  protected beforeChildAdded(_child: Component, _reference: Component | null): void {}
  protected onChildAdded(_child: Component): void {}
  protected onChildRemoved(_child: Component): void {}
  protected onPageAttached(_page: Page): void {}
  protected onPageDetached(_page: Page): void {}
  /** Called after a child was added, moved or removed. */
  protected abstract childrenChanged(): void;

  protected enterPage(page: Page | null): void {
    const old = this.#page;
    if (old === page) return;
    this.#page = page;
    if (this.#children) for (const child of this.#children) child.enterPage(page);
    if (this.#effects) {
      for (const effect of this.#effects.slice()) {
        effect.stop?.();
        effect.stop = page ? effect.start() : undefined;
      }
    }
    if (old) this.onPageDetached(old);
    if (page) this.onPageAttached(page);
  }

  #leave(): void {
    const holder = this.#holder;
    if (!holder) return;
    const space = holder.spaceOwner;
    if (space && space.#fellows?.size) this.#visitIds((named) => space.#fellows!.delete(named.#id));
    const siblings = holder.#children!;
    if (siblings[0] === this.#self) siblings.shift();
    else siblings.splice(siblings.lastIndexOf(this.#self), 1);
    this.#holder = null;
    (holder as TreeNode).childrenChanged();
    holder.onChildRemoved(this.#self);
  }

  /** Visits the components of this subtree whose ids belong to the space around it. */
  #visitIds(visit: (named: Component) => unknown): void {
    if (this.#id) visit(this.#self);
    if (this.#children && !this.isIdSpace) for (const child of this.#children) child.#visitIds(visit);
  }

  #requireFree(id: string): void {
    if (this.#fellows?.has(id)) throw uiError(`The id "${id}" is already used in this ID space`);
  }
}
