import { h } from '../../../core/dom.js';
import { meshOf } from '../mesh/parts.js';
import { keyOf, slotOf } from '../source/row-slots.js';
import type { Item, SelectableMesh } from './selectable-mesh.js';

/** Whether an item is selected. Its listbox or tree knows; until it has one, the item remembers. */
export class ItemSelection {
  /** What was last drawn. */
  isShown = false;
  #isWanted = false;
  #owner: SelectableMesh | null = null;
  #checkmark: HTMLElement | undefined;

  constructor(private readonly item: Item) {}

  get isSelected(): boolean {
    const owner = this.#currentOwner;
    return owner ? owner.store.isSelected(keyOf(this.item)) : this.#isWanted;
  }

  set isSelected(isSelected: boolean) {
    const owner = this.#currentOwner;
    if (!owner) this.#isWanted = isSelected;
    else if (isSelected) owner.addItemToSelection(this.item);
    else owner.removeItemFromSelection(this.item);
  }

  /** Follows the item into or out of a listbox or tree. A model's selection outlives its items. */
  moved(): void {
    const old = this.#owner;
    const owner = (this.#owner = this.#currentOwner);
    if (old && old !== owner && !slotOf(this.item)) this.#isWanted = old.store.removeFromSelection(this.item);
    if (!owner || !this.#isWanted) return;
    this.#isWanted = false;
    owner.addItemToSelection(this.item);
  }

  /** The checkbox or radio button, where the item has one. */
  drawCheckmark(): HTMLElement[] {
    const { item } = this;
    const owner = meshOf(item) as SelectableMesh | null;
    if (!owner?.checkmark || !item.selectable) return [];
    const shape = owner.multiple ? 'checkbox' : 'radio';
    const name = item.tag === 'treeitem' ? 'z-treerow' : 'z-listitem';
    this.#checkmark ??= h('span');
    this.#checkmark.className = `z-mesh-check z-mesh-${shape} ${name}-checkable ${name}-${shape}`;
    return [this.#checkmark];
  }

  /** While a template is being built, its item does not know its element yet. */
  get #currentOwner(): SelectableMesh | null {
    const owner = meshOf(this.item) as SelectableMesh | null;
    return owner?.data && !slotOf(this.item) ? null : owner;
  }
}
