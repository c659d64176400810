import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import { order } from '../core/execution.js';
import { annotations } from './custom-attributes.js';
import { buildPage, requirePage } from './other-pages.js';
import { componentsOf, type Scope } from './scope.js';

function marked(components: readonly Component[], kind: string): [name: string, Component][] {
  return components.flatMap((component): [string, Component][] => {
    const name = annotations
      .get(component)
      ?.find((each) => each.name === kind)
      ?.getAttribute('value');
    const inner = marked(component.children, kind);
    return name ? [[name, component], ...inner] : inner;
  });
}

/** ZK's `Composition`: builds the template pages, and moves each `@define(x)` into their `@insert(x)`. */
export function composeInto(
  scope: Scope,
  root: Component,
  templates: readonly string[],
  content: (scope: Scope) => void,
): void {
  const first = scope.parts.length;
  content(scope);
  for (const uri of templates) order.step(() => buildPage(scope, requirePage(scope, uri), root, scope.arg));
  order.step(() => moveIntoPlaces(componentsOf(scope.parts.slice(first)), templates));
}

function moveIntoPlaces(built: readonly Component[], templates: readonly string[]): void {
  const places = new Map(marked(built, 'insert'));
  for (const [name, component] of marked(built, 'define')) {
    const place = places.get(name);
    if (!place && templates.length) throw uiError(`The template has no @insert(${name})`);
    // Moving into the place, and not onto it, keeps the order of several pieces.
    place?.appendChild(component);
  }
}
