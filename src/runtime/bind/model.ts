import { assign } from '../page/assign.js';
import { itemsOf } from '../page/for-each.js';
import type { Component } from '../core/component.js';
import { ArrayBackedModel } from '../model/array-backed-model.js';
import type { Comparator } from '../model/comparator.js';
import { ListDataEvent } from '../model/list-data-event.js';
import type { Access } from './access.js';
import { adoptModelTemplate, evaluatesOnce } from './templates.js';

/** Gives whether an item is still to be had from `items`, counting repeated ones. */
function stockOf(items: readonly unknown[]): (item: unknown) => boolean {
  const counts = new Map<unknown, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return (item) => {
    const count = counts.get(item) ?? 0;
    counts.set(item, count - 1);
    return count > 0;
  };
}

/** Follows a plain collection with the fewest events, so that the items that stay keep their rows. */
class FollowingModel extends ArrayBackedModel<unknown> {
  #isSorted = false;

  override sort(comparator?: Comparator<unknown>, ascending?: boolean): void {
    this.#isSorted = true;
    super.sort(comparator, ascending);
  }

  follow(items: readonly unknown[]): void {
    const isWanted = stockOf(items);
    this.deleteWhere((item) => !isWanted(item));
    const isPresent = stockOf(this.elements);
    const present = items.map(isPresent);
    const kept = items.filter((_, index) => present[index]);
    if (!this.#isSorted && kept.some((item, index) => item !== this.elements[index])) {
      kept.forEach((item, index) => (this.elements[index] = item));
      this.reordered();
    }
    for (let start = present.indexOf(false); start >= 0;) {
      const next = present.indexOf(true, start);
      this.insertElements(start, items.slice(start, next < 0 ? undefined : next));
      start = next < 0 ? -1 : present.indexOf(false, next);
    }
    if (this.#isSorted) this.sort();
  }

  renderAgain(): void {
    if (this.elements.length) this.fireEvent(ListDataEvent.CONTENTS_CHANGED, 0, this.elements.length - 1);
  }
}

export const model: Access = {
  read: (component, name) => Reflect.get(component, name),
  write(component: Component, name, value, isForced) {
    const present: unknown = Reflect.get(component, name);
    if (!present) adoptModelTemplate(component);
    const isPlain = Array.isArray(value) || value instanceof Set || value instanceof Map;
    // Rows without bindings cannot follow their items, so a notification renders them anew, as it does in ZK.
    const mustRender = isForced && evaluatesOnce(component, 'model');
    if (!isPlain) {
      if (present === value && !mustRender) return;
      if (present === value) assign(component, name, null);
      return assign(component, name, value);
    }
    if (!(present instanceof FollowingModel)) {
      const following = new FollowingModel([...itemsOf(value)]);
      following.multiple = Reflect.get(component, 'multiple') === true;
      return assign(component, name, following);
    }
    present.follow(itemsOf(value));
    if (mustRender) present.renderAgain();
  },
};
