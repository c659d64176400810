import { convertLike } from '../core/bean-properties.js';
import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import { plain } from '../core/java-text.js';
import { propertyText } from '../format/property-text.js';
import { step } from './build-step.js';

/** Sets a property whose type the compiler does not know: a declared one, an accessor, a setter or a dynamic one. */
export function assign(component: Component, name: string, value: unknown): void {
  step(() => setByName(component, name, value));
}

function setByName(component: Component, name: string, value: unknown): void {
  const target = component as unknown as Record<string, unknown>;
  const declared = (component.constructor as typeof Component).properties[name];
  const setter = declared ? undefined : target[`set${name[0].toUpperCase()}${name.slice(1)}`];
  if (declared) target[name] = declared.kind === 'text' && value != null ? propertyText(value) : plain(value);
  else if (typeof setter === 'function' && name !== 'attribute') setter.call(target, plain(value));
  else if (!trySet(target, name, value)) {
    if (typeof target.setDynamicProperty !== 'function')
      throw uiError(`<${component.tag}> has no property "${name}"`);
    target.setDynamicProperty(name, plain(value));
  }
}

/** Members of every component that an attribute of the same name must not overwrite. */
const INTERNAL = new Set(['element', 'parent', 'page', 'assigned', 'templates', '__proto__']);

function trySet(target: Record<string, unknown>, name: string, value: unknown): boolean {
  if (!(name in target) || INTERNAL.has(name) || typeof target[name] === 'function') return false;
  return Reflect.set(target, name, convertLike(target[name], value));
}
