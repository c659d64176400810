import { afterDraw } from '../../core/batch.js';
import type { Component } from '../../core/component.js';
import { idOf } from './element-id.js';

const FARTHEST = 3;
const CONTROLS = 'input, textarea, select, [role=combobox], [role=slider], [role=radiogroup]';
const NAMED = '[aria-label], [aria-labelledby], label *';

/** The text before a component: beside it, or in the cell before that which holds it. Marks such as `*` do not count. */
function labelBefore(component: Component): HTMLElement | null {
  let inner = component;
  for (let level = 0; inner.parent && level < FARTHEST; level++, inner = inner.parent) {
    const siblings = inner.parent.children;
    const index = siblings.indexOf(inner);
    for (const { element, tag } of siblings.slice(Math.max(0, index - FARTHEST), index).reverse()) {
      if (
        element?.nodeType !== 1 ||
        !/[\p{L}\p{N}]/u.test(element.textContent) ||
        element.querySelector(CONTROLS)
      )
        continue;
      if (/^(?:label|cell|listcell|div|span|hlayout|hbox|td|th)$/.test(tag)) return element;
    }
    if (/^(?:row|listitem|treerow)$/.test(inner.parent.tag)) return headerAbove(inner.parent, index);
  }
  return null;
}

function headerAbove(row: Component, index: number): HTMLElement | null {
  const head = [row.parent, row.parent?.parent]
    .flatMap((outer) => outer?.children.slice(0, FARTHEST) ?? [])
    .find(({ tag }) => /^(?:columns|listhead|treecols)$/.test(tag));
  const header = head?.children[index]?.element;
  return header?.textContent ? header : null;
}

/** Names an input's control after the label beside it, so that forms written without a thought of screen readers work with them. */
export function nameFromLabel(component: Component): void {
  afterDraw(() => {
    const { element } = component;
    const control = element?.matches(CONTROLS) ? element : element?.querySelector(CONTROLS);
    const label = control && !control.matches(NAMED) && labelBefore(component);
    if (label) control.setAttribute('aria-labelledby', idOf(label));
  });
}
