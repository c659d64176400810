// `selectedItem` and its like are bound to the model's items, not to the components that show them.
import { itemsOf } from '../page/for-each.js';
import type { Component } from '../core/component.js';
import { plain } from '../core/java-text.js';
import { areEqual } from '../model/equality.js';
import type { Selectable } from '../model/list-model.js';
import type { Access } from './access.js';

function modelOf(component: Component): Selectable | undefined {
  const model: unknown = Reflect.get(component, 'model');
  return model instanceof Object && 'addToSelection' in model ? (model as Selectable) : undefined;
}

function isComponent(value: unknown): value is Component {
  return value instanceof Object && 'drawElement' in value;
}

/** Without a model, an item stands for its `value`, and a tab for its label. */
function valueOf(item: unknown): unknown {
  if (!isComponent(item)) return item;
  const name = item.tag === 'tab' ? 'label' : 'value';
  return name in item ? Reflect.get(item, name) : item;
}

function itemFor(component: Component, value: unknown): unknown {
  if (value == null || isComponent(value)) return value;
  const search = (outer: Component): Component[] =>
    outer.children.flatMap((child) =>
      /(?:item|radio|tab)$/.test(child.tag) ? [child, ...search(child)] : search(child),
    );
  // A radiogroup's radios may be anywhere on the page.
  const items =
    'outsiders' in component ? (Reflect.get(component, 'items') as Component[]) : search(component);
  if (!items.length) return 'selectedIndex' in component ? null : value;
  return (
    items.find((item) => areEqual(valueOf(item), value)) ??
    items.find((item) => valueOf(item) === String(value)) ??
    null
  );
}

function selection(isMany: boolean): Access {
  return {
    dependsOn: (component) => modelOf(component) ?? component.children.length,
    read(component, name) {
      const items = [
        ...(modelOf(component)?.selection ?? itemsOf(Reflect.get(component, name)).map(valueOf)),
      ];
      return isMany ? new Set(items) : (items[0] ?? null);
    },
    write(component, name, value) {
      const model = modelOf(component);
      const values = isMany ? itemsOf(value) : value == null ? [] : [plain(value)];
      if (model) {
        if (values.length > 1) model.multiple = true;
        model.selection = values;
      } else {
        const items = values.map((each) => itemFor(component, each)).filter((item) => item != null);
        if (items.length || name !== 'selectedTab')
          Reflect.set(component, name, isMany ? new Set(items) : (items[0] ?? null));
      }
    },
  };
}

export const selectedItem = /* @__PURE__ */ selection(false);
export const selectedItems = /* @__PURE__ */ selection(true);
export { selectedItem as selectedTab };
