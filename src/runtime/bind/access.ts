import { assign } from '../page/assign.js';
import { propertyText } from '../format/property-text.js';
import type { Component } from '../core/component.js';
import { toText } from '../core/convert.js';
import { get, set } from '../core/bean-properties.js';
import { plain } from '../core/java-text.js';

/** How a binding reads and writes one property of a component. */
export interface Access {
  read(component: Component, name: string): unknown;
  write(component: Component, name: string, value: unknown, isForced: boolean): void;
  /** Something else of the component, after a change of which the value must be written again. */
  dependsOn?(component: Component): unknown;
}

/** Whether what a property shows is a value's text, which may change while the value stays the same object. */
export function showsText(component: Component, name: string): boolean {
  return (component.constructor as typeof Component).properties[name]?.kind === 'text';
}

export const property: Access = {
  read: (component, name) =>
    name in component
      ? Reflect.get(component, name)
      : Reflect.get(component, 'getDynamicProperty')?.call(component, name),
  write(component, name, value) {
    const { properties } = component.constructor as typeof Component;
    // As in ZK, a loaded value is not held to the constraint: a new form may start empty.
    if (name === 'value' && properties.rawValue) {
      const converted =
        properties.value.kind === 'text' && value != null ? propertyText(value) : plain(value);
      Reflect.set(
        component,
        'rawValue',
        properties.value.convert ? properties.value.convert(converted) : converted,
      );
    } else if (properties[name]?.kind === 'text' && typeof value === 'string')
      Reflect.set(component, name, value);
    else if (name === 'id') component.id = toText(value);
    else assign(component, name, value);
  },
};

/** A binding in `<custom-attributes>`. */
export const attribute: Access = {
  read: (component, name) => component.getAttribute(name),
  write: (component, name, value) => void component.setAttribute(name, plain(value)),
};

/** A path from the component, such as `attributes.item` or `pagingChild.detailed`. */
export const nested: Access = {
  read: (component, path) => get(component, ...path.split('.')),
  write(component, path, value) {
    const keys = path.split('.');
    set(get(component, ...keys.slice(0, -1)), keys.at(-1), plain(value));
  },
};
