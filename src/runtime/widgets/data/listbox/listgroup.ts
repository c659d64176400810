import { toFlag } from '../../../core/convert.js';
import { prop, withProperties } from '../../../core/property.js';
import { setting } from '../settings.js';
import { drawToggle, isOpenInModel, membersOf, openInModel } from '../source/grouping.js';
import type { RowKind } from '../source/row-source.js';
import type { Listbox } from './listbox.js';
import { Listitem } from './listitem.js';

/** Whether the heads of groups can be selected. */
export function selectsGroups(listbox: Listbox): boolean {
  return (
    setting(listbox, 'groupSelect') === 'true' || Reflect.get(listbox.data ?? {}, 'groupSelectable') === true
  );
}

/** The head of the items that follow it, which it opens and closes. */
export class Listgroup extends withProperties(Listitem, { opened: prop.flag(true) }) {
  static override tag = 'listgroup';
  static override events = ['onOpen'];

  #toggle: HTMLElement | undefined;

  constructor(label?: string, value?: unknown) {
    super();
    if (label != null) this.label = label;
    if (value !== undefined) this.value = value;
  }

  /** @internal */
  override get kind(): RowKind {
    return 'group';
  }

  override get opened(): boolean {
    return isOpenInModel(this) ?? super.opened;
  }

  override set opened(isOpen: boolean) {
    super.opened = isOpen;
    openInModel(this, toFlag(isOpen));
  }

  override get selectable(): boolean {
    return super.selectable && !!this.listbox && selectsGroups(this.listbox);
  }

  override set selectable(isSelectable: boolean) {
    super.selectable = isSelectable;
  }

  /** A model's head may be the same object as its first element. */
  override get selected(): boolean {
    return this.selectable && super.selected;
  }

  override set selected(isSelected: boolean) {
    super.selected = isSelected;
  }

  get items(): Listitem[] {
    return membersOf(this).filter((item) => item.kind === 'item') as Listitem[];
  }

  get itemCount(): number {
    return this.items.length;
  }

  get visibleItemCount(): number {
    return this.items.filter((item) => item.visible).length;
  }

  get listgroupfoot(): Listgroupfoot | null {
    return (membersOf(this).find((item) => item.kind === 'groupfoot') as Listgroupfoot | undefined) ?? null;
  }

  get listgroupfootIndex(): number {
    return this.listgroupfoot?.index ?? -1;
  }

  /** @internal */
  override drawLead(): Node[] {
    this.#toggle = drawToggle(this, this.#toggle);
    return [this.#toggle, ...super.drawLead()];
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    element.dataset.fill = '';
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [...super.stateClasses(), this.opened && 'z-listgroup-open'];
  }
}

/** The last item of a group. */
export class Listgroupfoot extends withProperties(Listitem, { selectable: prop.flag(false) }) {
  static override tag = 'listgroupfoot';

  constructor(label?: string, value?: unknown) {
    super();
    if (label != null) this.label = label;
    if (value !== undefined) this.value = value;
  }

  /** @internal */
  override get kind(): RowKind {
    return 'groupfoot';
  }
}
