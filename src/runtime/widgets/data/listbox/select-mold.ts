import { toText } from '../../../core/convert.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { execute } from '../../../core/execution.js';
import { addStyles } from '../../../core/styles.js';
import fieldStyles from '../../input/input-element/field.css.js';
import selectStyles from '../../input/selectbox/select.css.js';
import { textOf } from '../header/cell-comparator.js';
import { shorten } from '../selection/item-cell.js';
import { keyOf } from '../source/row-slots.js';
import type { Listbox } from './listbox.js';
import type { Listitem } from './listitem.js';

const elements = new WeakMap<Listitem, HTMLOptionElement | HTMLOptGroupElement>();

export function createSelect(listbox: Listbox): HTMLElement {
  const select = h('select');
  addStyles(fieldStyles);
  addStyles(selectStyles);
  select.onchange = () => {
    const items = (listbox.builtRows as Listitem[]).filter((item) => elements.get(item)?.matches(':checked'));
    execute(
      () => listbox.choose(items.map(keyOf), items.find((item) => !item.selected) ?? null),
      listbox.page,
    );
  };
  return select;
}

export function updateSelect(listbox: Listbox, select: HTMLSelectElement): void {
  const contents = new Map<HTMLElement, HTMLElement[]>([[select, []]]);
  const options = new Map<HTMLOptionElement, boolean>();
  let container: HTMLElement = select;
  for (const item of listbox.shown.map(({ row }) => row as Listitem)) {
    if (item.kind === 'groupfoot' || !item.visible) continue;
    const element = elements.get(item) ?? h(item.kind === 'group' ? 'optgroup' : 'option');
    const label = shorten(textOf(item.children[0]), listbox.maxlength);
    elements.set(item, element);
    element.disabled = item.disabled;
    element.className = `z-${element.localName} ${item.sclass}`.trim();
    element.style.cssText = item.style;
    setAttribute(element, 'title', item.tooltiptext);
    if (element instanceof HTMLOptionElement) {
      if (element.textContent !== label) element.textContent = label;
      setAttribute(element, 'value', typeof item.value === 'object' ? null : toText(item.value));
      contents.get(container)!.push(element);
      options.set(element, item.selected);
    } else {
      element.label = label;
      contents.get(select)!.push(element);
      contents.set((container = element), []);
    }
  }
  select.multiple = listbox.multiple;
  select.disabled = listbox.disabled;
  setAttribute(select, 'size', listbox.rows > 0 && listbox.rows);
  setAttribute(select, 'name', listbox.name);
  for (const [parent, children] of contents) place(parent, children);
  select.selectedIndex = -1;
  for (const [option, isSelected] of options) if (isSelected) option.selected = true;
}
