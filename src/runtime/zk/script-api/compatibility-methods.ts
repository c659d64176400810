// Methods that code written for ZK calls: its older names, and shorthands for other members.
import type { Page } from '../../core/page.js';
import { annotate, annotations, type Annotation } from '../../page/custom-attributes.js';
import { Component } from '../../core/component.js';
import { clientAttributes, setClientAttribute } from '../../widgets/native/dom-attributes.js';
import { addMembers } from './add-members.js';

type PopupOptions = [position?: string | null, x?: string | null, y?: string | null, last?: unknown];

function describePopup(popup: Component, [position, x, y, last]: PopupOptions, lastName: string): string {
  popup.id ||= popup.uuid;
  const options = Object.entries({ position, x, y, [lastName]: last }).filter(([, value]) => value != null);
  return [popup.id, ...options.map((option) => option.join('='))].join(', ');
}

const self = (methods: object): Component => methods as Component;

export class CompatibilityMethods {
  /** The annotations of a property or, with null, of the component. */
  getAnnotations(property: string | null, name?: string): Annotation[] {
    const all = annotations.get(self(this)) ?? [];
    return all.filter((each) => each.property === property && (!name || each.name === name));
  }

  /** The properties that have annotations. */
  getAnnotatedProperties(): string[] {
    return this.getAnnotatedPropertiesBy();
  }

  getAnnotatedPropertiesBy(name?: string): string[] {
    const all = annotations.get(self(this)) ?? [];
    return [
      ...new Set(
        all.flatMap((each) => (each.property && (!name || each.name === name) ? each.property : [])),
      ),
    ];
  }

  addAnnotation(property: string | null, name: string, values: Map<string, string[]> | null): void {
    annotate(self(this), property, name, Object.fromEntries(values ?? []));
  }

  /** There is nothing left to apply: the compiler gives a tag the defaults of its `<?component?>`. */
  applyProperties(): void {}

  getTemplateNames(): Set<string> {
    return new Set(self(this).templates?.keys());
  }

  hasAttributeOrFellow(name: string, recurse = false): boolean {
    return self(this).hasAttribute(name, recurse) || self(this).hasFellow(name, recurse);
  }

  isListenerAvailable(name: string, _asap?: boolean): boolean {
    return self(this).getEventListeners(name).length > 0;
  }

  setPageBefore(page: Page, reference: Component | null): void {
    page.insertBefore(self(this), reference);
  }

  getClientAttribute(name: string): unknown {
    return clientAttributes.get(self(this))?.get(name) ?? null;
  }

  getClientDataAttribute(name: string): unknown {
    return this.getClientAttribute(`data-${name}`);
  }

  /** The older name of `setClientAttribute`. */
  setWidgetAttribute(name: string, value: string | null): void {
    setClientAttribute(self(this), name, value);
  }

  setPopupAttributes(popup: Component, ...options: PopupOptions): void {
    Reflect.set(this, 'popup', describePopup(popup, options, 'type'));
  }

  setContextAttributes(popup: Component, ...options: PopupOptions): void {
    Reflect.set(this, 'context', describePopup(popup, options, 'type'));
  }

  setTooltipAttributes(popup: Component, ...options: PopupOptions): void {
    Reflect.set(this, 'tooltip', describePopup(popup, options, 'delay'));
  }

  isHorizontal(): boolean {
    return /^(?:horizontal|top|bottom)$/.test(Reflect.get(self(this), 'orient'));
  }

  isVertical(): boolean {
    return /^(?:vertical|left|right)$/.test(Reflect.get(self(this), 'orient'));
  }

  /** ZK 3's name for an attribute of the ID space, or a fellow. */
  getVariable(name: string, isLocal = false): unknown {
    return self(this).spaceOwner?.getAttributeOrFellow(name, !isLocal) ?? null;
  }

  containsVariable(name: string, isLocal = false): boolean {
    return this.getVariable(name, isLocal) !== null;
  }

  setVariable(name: string, value: unknown, _isLocal?: boolean): void {
    (self(this).spaceOwner ?? self(this)).setAttribute(name, value);
  }

  unsetVariable(name: string, _isLocal?: boolean): void {
    (self(this).spaceOwner ?? self(this)).removeAttribute(name);
  }
}

declare module '../../core/component.js' {
  interface Component extends CompatibilityMethods {}
}

addMembers(Component, CompatibilityMethods);
