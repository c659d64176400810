// The part of the component API that only script can reach. Pages without script do not carry it.
import { annotations, type Annotation } from '../../page/custom-attributes.js';
import { forward } from '../../page/forward.js';
import { attributeOrFellow } from '../../page/lookup.js';
import { select } from '../selector.js';
import { Component } from '../../core/component.js';
import type { EventListener } from '../../core/event.js';
import { HtmlBasedComponent } from '../../core/html-based-component.js';
import type { Template } from '../../core/template.js';
import { setClientAttribute } from '../../widgets/native/dom-attributes.js';
import { addMembers } from './add-members.js';

const uuids = new WeakMap<Component, string>();
const forwards = new WeakMap<Component, Map<string, EventListener>>();
let lastUuid = 0;

/** ZK builds a deferred include whenever it is drawn. */
function reloadDeferred(outer: Component): void {
  for (const child of outer.children) {
    const include = child as { deferred?: boolean; reload?: () => void };
    if (include.deferred && include.reload) include.reload();
    else reloadDeferred(child);
  }
}

abstract class ComponentApi extends Component {
  override query<Found extends Component = Component>(selector: string): Found | null {
    return this.queryAll<Found>(selector)[0] ?? null;
  }

  override queryAll<Found extends Component = Component>(selector: string): Found[] {
    return select(this, selector) as Found[];
  }

  override get firstChild(): Component | null {
    return this.children[0] ?? null;
  }

  override get lastChild(): Component | null {
    return this.children.at(-1) ?? null;
  }

  override get nextSibling(): Component | null {
    return this.holder?.children[this.holder.children.indexOf(this) + 1] ?? null;
  }

  override get previousSibling(): Component | null {
    return this.holder?.children[this.holder.children.indexOf(this) - 1] ?? null;
  }

  override get root(): Component {
    return this.parent?.root ?? this;
  }

  override get fellows(): Component[] {
    const space = this.spaceOwner;
    return space
      ? select(space, '*').filter((each) => each.id && space.getFellowIfAny(each.id) === each)
      : [];
  }

  override get uuid(): string {
    if (!uuids.has(this)) {
      const uuid = `z${++lastUuid}`;
      uuids.set(this, uuid);
      if (this.element) this.element.id = uuid;
      setClientAttribute(this, 'id', uuid);
    }
    return uuids.get(this)!;
  }

  override hasFellow(id: string, recurse = false): boolean {
    return !!this.getFellowIfAny(id, recurse);
  }

  override removeAttribute(name: string): unknown {
    const old = this.getAttribute(name);
    this.attributes.delete(name);
    return old;
  }

  override getAttributeOrFellow(name: string, recurse = false): unknown {
    return (
      (recurse ? attributeOrFellow(this, name) : (this.getAttribute(name) ?? this.getFellowIfAny(name))) ??
      null
    );
  }

  override addForward(
    name: string | null,
    target: Component | string | null,
    targetName: string,
    data?: unknown,
  ): boolean {
    const listener = forward(this, name ?? 'onClick', target, targetName, data);
    forwards.set(this, (forwards.get(this) ?? new Map()).set(`${name ?? 'onClick'} ${targetName}`, listener));
    return true;
  }

  override removeForward(name: string, _target: Component | string | null, targetName: string): boolean {
    const listener = forwards.get(this)?.get(`${name} ${targetName}`);
    return !!listener && this.removeEventListener(name, listener);
  }

  override getEventListeners(name: string): EventListener[] {
    return this.registrations(name).map(({ listener }) => listener);
  }

  override getTemplate(name: string): Template | null {
    return this.templates?.get(name) ?? null;
  }

  override setTemplate(name: string, template: Template | null): void {
    if (template) (this.templates ??= new Map()).set(name, template);
    else this.templates?.delete(name);
  }

  override getAnnotation(property: string | null, name: string): Annotation | null {
    return annotations.get(this)?.find((each) => each.property === property && each.name === name) ?? null;
  }

  override setClientAttribute(name: string, value: string | null): void {
    setClientAttribute(this, name, value);
  }

  override setClientDataAttribute(name: string, value: string | null): void {
    setClientAttribute(this, `data-${name}`, value);
  }

  override invalidate(): void {
    const reloading = this as { reload?: () => void };
    if (reloading.reload) reloading.reload();
    else reloadDeferred(this);
    this.redraw();
    this.redrawChildren();
  }

  override clone(): this {
    const copy = Reflect.construct(
      this.constructor,
      [this.tag].slice(Number(!!(this.constructor as typeof Component).tag)),
    ) as this;
    copy.id = this.id;
    for (const [name, value] of this.attributes) copy.setAttribute(name, value);
    if (this.templates) copy.templates = new Map(this.templates);
    if (!copy.children.length && !this.assigned.model)
      for (const child of this.children) copy.appendChild(child.clone());
    for (const name of Object.keys(this.assigned))
      if (name in copy) Reflect.set(copy, name, Reflect.get(this, name));
    for (const name of this.listenedEvents) {
      for (const { listener, priority } of this.registrations(name))
        copy.addEventListener(name, listener, priority);
    }
    return copy;
  }

  override toString(): string {
    return `<${this.tag}${this.id && ` #${this.id}`}>`;
  }
}

abstract class HtmlApi extends HtmlBasedComponent {
  override addSclass(names: string): void {
    this.sclass = [...new Set(`${this.sclass} ${names}`.trim().split(/\s+/))].join(' ');
  }

  override removeSclass(names = this.sclass): void {
    const unwanted = names.split(/\s+/);
    this.sclass = this.sclass
      .split(/\s+/)
      .filter((name) => !unwanted.includes(name))
      .join(' ');
  }
}

declare module '../../core/component.js' {
  interface Component {
    /** The first component that a selector matches, among this one and those below it. */
    query<Found extends Component = Component>(selector: string): Found | null;
    queryAll<Found extends Component = Component>(selector: string): Found[];
    get firstChild(): Component | null;
    get lastChild(): Component | null;
    get nextSibling(): Component | null;
    get previousSibling(): Component | null;
    /** The outermost ancestor. */
    get root(): Component;
    /** The components that have an id in this one's ID space. */
    get fellows(): Component[];
    /** The id of the element. Ids are given out in the order asked for, so they are the same in every run. */
    get uuid(): string;
    hasFellow(id: string, recurse?: boolean): boolean;
    removeAttribute(name: string): unknown;
    getAttributeOrFellow(name: string, recurse?: boolean): unknown;
    /** What the `forward` attribute does. A null target is the space owner. */
    addForward(
      name: string | null,
      target: Component | string | null,
      targetName: string,
      data?: unknown,
    ): boolean;
    removeForward(name: string, target: Component | string | null, targetName: string): boolean;
    getEventListeners(name: string): EventListener[];
    getTemplate(name: string): Template | null;
    setTemplate(name: string, template: Template | null): void;
    /** An annotation of a property, or with null, of the component. */
    getAnnotation(property: string | null, name: string): Annotation | null;
    /** Sets an attribute of the root element. */
    setClientAttribute(name: string, value: string | null): void;
    setClientDataAttribute(name: string, value: string | null): void;
    /** Draws the component's state again. An include builds its page anew, and so does a deferred one below. */
    invalidate(): void;
    /** A detached copy, with copies of the children and the same listeners. */
    clone(): this;
  }
}

declare module '../../core/html-based-component.js' {
  interface HtmlBasedComponent {
    addSclass(names: string): void;
    /** Without names, removes all. */
    removeSclass(names?: string): void;
  }
}

addMembers(Component, ComponentApi);
addMembers(HtmlBasedComponent, HtmlApi);
