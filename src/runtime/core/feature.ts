import type { Component } from './component.js';

/**
 * Behaviour that any component can have but few pages use, such as dragging. It is called when a property
 * or listener that triggers it is drawn, so possibly many times for one element.
 */
export type Feature = (component: Component, element: HTMLElement) => void;

/** The features on this page, by the property or event that triggers them. */
export const features = new Map<string, Feature>();

/** Generated code calls this for each trigger that the compiler saw. */
export function enable(trigger: string, feature: Feature): void {
  features.set(trigger, feature);
}

/** A feature that sets each element up once, and reads the component's properties when it needs them. */
export function oncePerElement(setUp: Feature): Feature {
  const done = new WeakSet<HTMLElement>();
  return (component, element) => {
    if (done.has(element)) return;
    done.add(element);
    setUp(component, element);
  };
}
