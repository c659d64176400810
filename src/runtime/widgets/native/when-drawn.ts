import type { Component } from '../../core/component.js';
import { enable } from '../../core/feature.js';

type Hook = (element: HTMLElement) => void;

const TRIGGER = '#hooks';
const applied = new WeakMap<HTMLElement, number>();

function applyHooks(component: Component, element: HTMLElement): void {
  const hooks = component.assigned[TRIGGER] as Hook[];
  for (const hook of hooks.slice(applied.get(element) ?? 0)) hook(element);
  applied.set(element, hooks.length);
}

/** Runs `hook` on the component's element, and on each new one if it is drawn anew. */
export function whenDrawn(component: Component, hook: Hook): void {
  enable(TRIGGER, applyHooks);
  component.writeProperty(TRIGGER, [...(component.readProperty(TRIGGER, []) as Hook[]), hook], null);
}
