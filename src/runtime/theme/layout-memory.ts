import type { Component } from '../core/component.js';
import type { Event } from '../core/event.js';
import type { PreferenceValues } from './preference-values.js';

type Layout = NonNullable<PreferenceValues['layout']>;

/** The events of dragging, each with the properties that it changes. */
const DRAGGED = { onMove: ['left', 'top'], onSize: ['width', 'height'], onColSize: ['width', 'hflex'] };

/** What the page itself says, for a reset. */
const originals = new Map<Component, Record<string, unknown>>();

function keyOf(component: Component): string {
  const space = component.holder?.spaceOwner;
  return `${space && space !== component.page ? keyOf(space) : component.page?.requestPath}#${component.id}`;
}

export function keepLayout(root: Component, read: () => Layout, write: (layout: Layout) => void): void {
  for (const component of root.queryAll('*').filter(({ id }) => id)) {
    const names = Object.values(DRAGGED)
      .flat()
      .filter((name) => name in component);
    if (originals.has(component) || !names.length) continue;
    const original = Object.fromEntries(names.map((name) => [name, Reflect.get(component, name)]));
    component.whileAttached(() => {
      originals.set(component, original);
      return () => void originals.delete(component);
    });
    const stored = read()[keyOf(component)] ?? {};
    for (const name of names) if (name in stored) Reflect.set(component, name, stored[name]);

    for (const [eventName, changed] of Object.entries(DRAGGED)) {
      const remember = (event: Event & { column?: Component }): void => {
        if ((event.column ?? event.target) !== component) return;
        const now = Object.fromEntries(changed.map((name) => [name, String(Reflect.get(component, name))]));
        write({ ...read(), [keyOf(component)]: { ...read()[keyOf(component)], ...now } });
      };
      // A column's header row is what hears of its size.
      (eventName === 'onColSize' ? component.parent : component)?.addEventListener(eventName, remember);
    }
  }
}

export function resetLayout(): void {
  for (const [component, original] of originals) Object.assign(component, original);
}
