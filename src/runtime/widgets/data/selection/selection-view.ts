import { toText } from '../../../core/convert.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { execute, fire } from '../../../core/execution.js';
import { keysOf } from '../../../core/mouse.js';
import { dataText } from '../../../messages/english/data.js';
import { named } from '../../../messages/messages.js';
import { areEqual } from '../../../model/equality.js';
import { idOf } from '../../base/element-id.js';
import { CheckSelectAllEvent } from '../events.js';
import { cellsOf, textOf } from '../header/cell-comparator.js';
import type { MeshView } from '../mesh/mesh-view.js';
import { setting } from '../settings.js';
import { keyOf } from '../source/row-slots.js';
import type { ItemSelection } from './item-selection.js';
import type { Item, SelectableMesh } from './selectable-mesh.js';

const TYPING_PAUSE = 700;

type Input = MouseEvent | KeyboardEvent;

/** Shows the selection of a listbox or a tree, and lets the user change it by pointer and keyboard. */
export class SelectionView {
  readonly selectAll: HTMLElement;
  readonly #fields = h('div');
  /** The line that the keyboard is on. Its key finds it again after the rows have moved. */
  #current: { line: number; key: unknown } | undefined;
  /** The key from which Shift extends the selection. */
  #origin: unknown;
  #typed = { text: '', time: 0 };

  constructor(
    private readonly mesh: SelectableMesh,
    private readonly view: MeshView,
  ) {
    const { table } = view;
    const header = mesh.tag === 'tree' ? 'treecol' : 'listheader';
    this.selectAll = h('span', `z-mesh-control z-mesh-check z-mesh-checkbox z-${header}-checkable`);
    Object.assign(this.selectAll, { role: 'checkbox', tabIndex: 0 });
    named(this.selectAll, () => dataText('selectAll'));
    this.selectAll.onclick = () => this.#run(() => this.#chooseAll(!this.#isAllSelected));
    this.selectAll.onkeydown = (event) => {
      if (event.key !== ' ') return;
      event.preventDefault();
      this.selectAll.click();
    };
    table.tabIndex = 0;
    table.addEventListener('click', (event) => this.#run(() => this.#click(event)));
    table.addEventListener('contextmenu', (event) => this.#run(() => this.#click(event)), true);
    table.addEventListener('keydown', (event) => {
      if (event.target === table && !event.altKey)
        this.#run(() => this.#press(event) && event.preventDefault());
    });
    table.addEventListener('mousedown', (event) => event.shiftKey && getSelection()?.removeAllRanges());
  }

  update(): void {
    const { mesh, view } = this;
    let active: Element | null | undefined;
    const currentKey = this.#current ? this.#current.key : mesh.store.selection.values().next().value;
    for (const { row } of mesh.shown) {
      const { selectionState, selected } = row as Item & { selectionState: ItemSelection };
      const element = row.element?.localName === 'tbody' ? row.element.firstElementChild : row.element;
      if (selected !== selectionState.isShown) row.redraw();
      const isActive = !active && keyOf(row) === currentKey;
      element?.classList.toggle('z-mesh-current', isActive);
      if (isActive) active = element;
    }
    setAttribute(view.table, 'aria-activedescendant', active && idOf(active));
    setAttribute(view.table, 'aria-multiselectable', mesh.multiple);
    if (this.selectAll.isConnected)
      this.selectAll.ariaChecked = this.#isAllSelected ? 'true' : mesh.selectedCount ? 'mixed' : 'false';
    this.#drawFields();
  }

  /** Hidden inputs, through which a native form submits the selection. */
  #drawFields(): void {
    const { name, store, data } = this.mesh;
    if (!name) return this.#fields.remove();
    const values = Array.from(store.selection, (key) => toText(data ? key : (key as Item).value));
    place(
      this.#fields,
      values.map((value) => Object.assign(h('input'), { type: 'hidden', name, value })),
    );
    this.view.scroller.append(this.#fields);
  }

  #run(task: () => unknown): void {
    if (Reflect.get(this.mesh, 'disabled') !== true) execute(task, this.mesh.page);
  }

  get #isAllSelected(): boolean {
    const { mesh } = this;
    const { source, store } = mesh;
    if (!mesh.selectedCount) return false;
    for (let line = 0; line < source.count; line++)
      if (!store.isSelected(source.keyAt(line)) && mesh.canSelect(line)) return false;
    return true;
  }

  /** What the user cannot select or deselect stays as it is. */
  #chooseAll(isChecked: boolean): void {
    const { mesh } = this;
    const keys = new Set(mesh.selectableKeys(0, mesh.source.count));
    const isLocked = (key: unknown): boolean => !keys.has(key) && mesh.source.lineOf(key) >= 0;
    const selected = [...mesh.store.selection];
    mesh.choose(isChecked ? [...selected, ...keys] : selected.filter(isLocked), null);
    fire(new CheckSelectAllEvent('onCheckSelectAll', mesh, isChecked));
  }

  #click(event: MouseEvent): void {
    const { mesh, view } = this;
    const target = event.target as Element;
    const found = view.rowAround(target);
    if (!found || !mesh.canSelect(found.line)) return;
    const isOnCheckmark = target.matches('.z-mesh-check');
    const ignored = [
      '[popover]',
      '.z-listbox,.z-tree',
      '.z-mesh-toggle[data-open]',
      ...mesh.nonselectableTags.split(',').filter((tag) => tag.trim()),
    ];
    if (!isOnCheckmark && found.row.element!.contains(target.closest(ignored.join()))) return;
    if (event.type === 'contextmenu') {
      if (setting(mesh, 'rightSelect') === 'false' || (found.row as Item).selected) return;
    }
    const togglesByDefault =
      isOnCheckmark || (mesh.checkmark && setting(mesh, 'checkmarkDeselectOthers') !== 'true');
    this.#select(found.line, event, togglesByDefault || event.ctrlKey || event.metaKey);
  }

  #select(line: number, event: Input, toggles: boolean): void {
    const { mesh } = this;
    const { source, store } = mesh;
    const key = source.keyAt(line);
    const origin = mesh.multiple && event.shiftKey ? source.lineOf(this.#origin) : -1;
    let keys = [key];
    if (origin >= 0) {
      keys = mesh.selectableKeys(Math.min(origin, line), Math.max(origin, line) + 1);
      if (toggles) keys = [...store.selection, ...keys];
    } else {
      this.#origin = key;
      const others = [...store.selection].filter((other) => !areEqual(other, key));
      if (mesh.multiple && toggles) keys = store.isSelected(key) ? others : [...others, key];
    }
    this.#moveTo(line);
    mesh.choose(keys, source.rowAt(line), keysOf(event));
  }

  #moveTo(line: number): void {
    this.#current = { line, key: this.mesh.source.keyAt(line) };
    this.view.requestAlignment();
  }

  get #currentLine(): number {
    const { source, store } = this.mesh;
    const current = this.#current;
    const follows =
      current &&
      (this.mesh.multiple ||
        !store.selection.size ||
        store.isSelected(current.key) ||
        !this.mesh.canSelect(Math.min(current.line, source.count - 1)));
    if (!follows) return store.selection.size ? source.lineOf([...store.selection][0]) : -1;
    return current.line < source.count && source.keyAt(current.line) === current.key
      ? current.line
      : source.lineOf(current.key);
  }

  /** True if the key was used. */
  #press(event: KeyboardEvent): boolean {
    const { mesh } = this;
    if (!mesh.source.count) return false;
    const line = this.#currentLine;
    const withControl = event.ctrlKey || event.metaKey;
    const isMirrored = /^Arrow(Left|Right)$/.test(event.key) && this.view.table.matches(':dir(rtl)');
    const key = isMirrored ? (event.key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft') : event.key;
    if (mesh.handleKey(key, line)) return true;
    if (key === 'a' && withControl && mesh.multiple) {
      this.#chooseAll(true);
      return true;
    }
    if (key === ' ' && event.timeStamp - this.#typed.time > TYPING_PAUSE) {
      if (line >= 0 && mesh.canSelect(line)) this.#select(line, event, true);
      return true;
    }
    const isTyping = key.length === 1 && !withControl;
    const target = isTyping ? this.#lineStartingWith(event, line) : this.#lineFor(key, line);
    if (target === undefined) return false;
    if (target < 0) return true;
    const onlyMoves =
      (withControl && mesh.multiple) || setting(mesh, 'selectOnHighlight.disabled') === 'true';
    if (onlyMoves || !mesh.canSelect(target)) this.#moveTo(target);
    else {
      if (isTyping) this.#origin = undefined;
      this.#select(target, event, false);
    }
    mesh.reveal(target, true);
    return true;
  }

  /** The line that a key leads to: -1 if there is none, and undefined for other keys. */
  #lineFor(key: string, line: number): number | undefined {
    const { mesh, view } = this;
    const last = mesh.source.count - 1;
    const rowHeight = mesh.shown[0]?.row.element?.offsetHeight || 36;
    const page =
      mesh.pager.paging?.pageSize ??
      Math.max(1, Math.floor(Math.min(view.scroller.clientHeight, innerHeight) / rowHeight) - 1);
    const moves: Record<string, [from: number, step: number] | undefined> = {
      ArrowDown: [line < 0 ? mesh.range[0] : line + 1, 1],
      ArrowUp: [line < 0 ? mesh.range[0] : line - 1, -1],
      PageDown: [Math.min(last, line + page), -1],
      PageUp: [Math.max(0, line - page), 1],
      Home: [0, 1],
      End: [last, -1],
    };
    const move = moves[key];
    if (!move) return mesh.relativeLine(key, line);
    for (let target = move[0]; target >= 0 && target <= last; target += move[1]) {
      const item = mesh.source.rowAt(target) as Item | null;
      if (item?.visible && !item.disabled) return target;
    }
    return -1;
  }

  /** Looks through the rows that exist, and through the text of other elements of the model. */
  #lineStartingWith({ key, timeStamp }: KeyboardEvent, line: number): number {
    const { source } = this.mesh;
    const isMore = timeStamp - this.#typed.time <= TYPING_PAUSE;
    const typed = (isMore ? this.#typed.text : '') + key.toLowerCase();
    this.#typed = { text: typed, time: timeStamp };
    const text = /^(.)\1*$/.test(typed) ? typed[0] : typed;
    const from = Math.max(0, text.length > 1 ? line : line + 1);
    for (let offset = 0; offset < source.count; offset++) {
      const target = (from + offset) % source.count;
      const row = source.peek(target);
      const label = row ? textOf(cellsOf(row)[0]) : toText(source.keyAt(target));
      if (label.toLowerCase().startsWith(text) && this.mesh.canSelect(target)) return target;
    }
    return -1;
  }
}
