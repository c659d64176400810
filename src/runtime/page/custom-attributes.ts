import type { Component } from '../core/component.js';

/** `<custom-attributes>` and `<variables>`: `target` is the component or the scope that keeps the value. */
export function setAttribute(
  target: Component | Map<string, unknown> | null,
  name: string,
  value: unknown,
): void {
  if (target instanceof Map) target.set(name, value);
  else target?.setAttribute(name, value);
  // Composers have their usual names by the time that this one is known.
  if (name === 'composerName' && target && 'tag' in target)
    target.setAttribute(String(value), target.getAttribute('$composer'));
}

/** An annotation that is no binding, kept for `getAnnotation`. */
export interface Annotation {
  readonly name: string;
  readonly property: string | null;
  readonly attributes: Map<string, string[]>;
  getAttribute(name: string): string | null;
}

export const annotations = new WeakMap<Component, Annotation[]>();

export function annotate(
  component: Component,
  property: string | null,
  name: string,
  values: Record<string, string[]>,
): void {
  const attributes = new Map(Object.entries(values));
  const annotation = {
    name,
    property,
    attributes,
    getAttribute: (key: string) => attributes.get(key)?.[0] ?? null,
  };
  annotations.set(component, [...(annotations.get(component) ?? []), annotation]);
}
