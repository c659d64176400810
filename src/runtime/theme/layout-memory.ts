import type { Component } from '../core/component.js';
import type { PreferenceValues } from './preference-values.js';

type Layout = NonNullable<PreferenceValues['layout']>;
type Values = Layout[string];

/** What the user can change of one component by dragging. */
interface Arrangement {
  /** Who hears of the dragging, if not the component itself. */
  listener?: Component | null;
  /** The events of dragging, each with the values that it changes. */
  changes: Record<string, string[]>;
  read(name: string): string;
  write(values: Values): void;
}

/** How much of a window is on a screen that is smaller than the one on which it was dragged. */
const REACH = 100;

/** What puts each component back as the page itself has it. */
const resets = new Map<Component, () => void>();

/** The id in its space or, without one, the place among the like children of the parent. */
function keyOf(component: Component): string {
  const { holder, id, tag, page } = component;
  if (!holder) return `${page?.requestPath}`;
  if (id) return `${keyOf(holder.spaceOwner ?? holder)}#${id}`;
  return `${keyOf(holder)}>${tag}${holder.children.filter((each) => each.tag === tag).indexOf(component)}`;
}

function byProperties(
  component: Component,
  changes: Arrangement['changes'],
  listener?: Component | null,
): Arrangement {
  return {
    listener,
    changes,
    read: (name) => String(Reflect.get(component, name) ?? ''),
    write: (values) => Object.assign(component, values),
  };
}

function ofFrame(frame: Component): Arrangement {
  const arrangement = byProperties(frame, {
    onMove: ['left', 'top'],
    onSize: ['width', 'height', 'hflex', 'vflex'],
  });
  const position: unknown = Reflect.get(frame, 'position');
  const original = { left: arrangement.read('left'), top: arrangement.read('top') };
  const write = (values: Values): void => {
    arrangement.write(values);
    if (!('left' in values)) return;
    // A window that was moved leaves its `position`, until that is assigned anew.
    if (position !== undefined) Reflect.set(frame, 'position', 'nocenter');
    if (values.left === original.left && values.top === original.top) {
      if (position !== undefined) Reflect.set(frame, 'position', position);
      return;
    }
    const isFixed = /^(?:modal|highlighted)$/.test(arrangement.read('mode'));
    const limits = {
      left: globalThis.innerWidth - REACH,
      top: isFixed ? globalThis.innerHeight - REACH : Infinity,
    };
    for (const [name, most] of Object.entries(limits))
      if (parseFloat(values[name]) > most) Reflect.set(frame, name, `${most}px`);
  };
  return { ...arrangement, write };
}

/** The keys of the panels, a line for each column. Panels that it does not name stay where they are. */
function ofPortal(portal: Component): Arrangement {
  const keys = new Map(
    portal.children.flatMap((column) => column.children.map((panel) => [panel, keyOf(panel)])),
  );
  const panels = new Map([...keys].map(([panel, key]) => [key, panel]));
  const nameOf = (panel: Component): string => keys.get(panel) ?? keyOf(panel);
  return {
    changes: { onPortalMove: ['order'] },
    read: () => portal.children.map((column) => column.children.map(nameOf).join('\t')).join('\n'),
    write({ order }) {
      order?.split('\n').forEach((line, index) => {
        const column = portal.children.at(index);
        for (const key of line.split('\t').toReversed()) {
          const panel = panels.get(key);
          if (panel?.parent?.parent === portal) column?.insertBefore(panel, column.children[0] ?? null);
        }
      });
    },
  };
}

function arrangementOf(component: Component): Arrangement | undefined {
  const { tag, parent } = component;
  if (tag === 'window' || tag === 'panel') return ofFrame(component);
  if (tag === 'portallayout') return ofPortal(component);
  if (tag === 'west' || tag === 'east') return byProperties(component, { onSize: ['width', 'hflex'] });
  if (tag === 'north' || tag === 'south') return byProperties(component, { onSize: ['height', 'vflex'] });
  if (tag === 'splitlayout') return byProperties(component, { onDivisionSize: ['division'] });
  // Dragging one splitter or column fixes the sizes of all beside it.
  if (tag === 'splitter') return byProperties(component, { onDivisionSize: ['division'] }, parent);
  if (parent && 'columnshide' in parent)
    return byProperties(component, { onColSize: ['width', 'hflex'] }, parent);
  return undefined;
}

export function keepLayout(root: Component, read: () => Layout, write: (layout: Layout) => void): void {
  // All keys are taken before a portal is rearranged, since a key may depend on the place.
  const found = root.queryAll('*').flatMap((component) => {
    const arrangement = resets.has(component) ? undefined : arrangementOf(component);
    return arrangement ? [{ component, arrangement, key: keyOf(component) }] : [];
  });
  for (const { component, arrangement, key } of found) {
    const current = (names: string[]): Values =>
      Object.fromEntries(names.map((name) => [name, arrangement.read(name)]));
    const original = current(Object.values(arrangement.changes).flat());
    component.whileAttached(() => {
      resets.set(component, () => arrangement.write(original));
      return () => void resets.delete(component);
    });
    const stored = Object.entries(read()[key] ?? {}).filter(([name]) => Object.hasOwn(original, name));
    if (stored.length) arrangement.write(Object.fromEntries(stored));
    for (const [eventName, names] of Object.entries(arrangement.changes)) {
      (arrangement.listener ?? component).addEventListener(eventName, () =>
        write({ ...read(), [key]: { ...read()[key], ...current(names) } }),
      );
    }
  }
}

export function resetLayout(): void {
  for (const reset of resets.values()) reset();
}
