import { mounted } from '../../page/mount.js';
import { select } from '../selector.js';
import { flush } from '../../core/batch.js';
import { Component, componentOf } from '../../core/component.js';
import { unwrap, widgetOf, type Widget } from './widget.js';

/** A selector made only of ZK's `$id` and `@tag`, which also finds components that are not drawn. */
const OF_COMPONENTS = /^(?:[\s>]*[$@][\w-]+(?:\[[^\]]*\])*)+$/;

function below(outer: Component): Component[] {
  return outer.children.flatMap((child) => [child, ...below(child)]);
}

function bySelector(selector: string): Component | null {
  const pages = [...mounted.keys()];
  if (OF_COMPONENTS.test(selector)) {
    // Unlike in a composer's selector, an id is looked for in every ID space.
    const translated = selector.replace(/\$([\w-]+)/g, "[id='$1']").replaceAll('@', '');
    const id = /^\$([\w-]+)$/.exec(selector)?.[1];
    const search = (page: Component): Component[] =>
      id ? below(page).filter((each) => each.id === id) : select(page, translated);
    const found = pages.flatMap(search)[0];
    if (found || !id) return found ?? null;
    // The id of a native element is that of its node.
    flush();
    return componentOf(document.getElementById(id));
  }
  flush();
  const jq: unknown = Reflect.get(globalThis, 'jq');
  const search = (): Node | null =>
    typeof jq === 'function' ? jq(selector)[0] : document.querySelector(selector.replaceAll('@', '.z-'));
  return componentOf(document.getElementById(selector) ?? search() ?? null);
}

/** The component that a selector, a node, a widget, an event or a jQuery object stands for. */
export function findComponent(query: unknown): Component | null {
  const found = unwrap(query);
  if (!found || found instanceof Component) return (found || null) as Component | null;
  if (typeof found === 'string') return bySelector(found);
  if (found instanceof Node) return componentOf(found);
  const { 0: first, target } = found as Record<string, unknown>;
  return findComponent(first ?? target);
}

/** `zk.Widget.$` */
export function findWidget(query: unknown): Widget | null {
  const found = findComponent(query);
  return found && widgetOf(found);
}
