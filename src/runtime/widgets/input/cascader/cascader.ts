import type { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { LabelledComponent } from '../../base/labelled-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { findTemplate, ForEachStatus } from '../../../core/template.js';
import { areEqual, indexOfEqual } from '../../../model/equality.js';
import { callRenderer, type Renderer } from '../../../model/renderer.js';
import { SelectEvent } from '../../base/select-event.js';
import dropdownStyles from '../dropdown/dropdown.css.js';
import { consume, Dropdown } from '../dropdown/dropdown.js';
import listStyles from '../dropdown/option-list.css.js';
import { activateOption, createOption, createOptionList, optionAfterKey } from '../dropdown/option-list.js';
import fieldStyles from '../input-element/field.css.js';
import buttonStyles from '../input-element/field-buttons.css.js';
import { markupChoice, plainChoice, showChoice, templateChoice, type Choice } from '../model-input/choice.js';
import displayStyles from '../model-input/choice-display.css.js';
import {
  convertWith,
  createDisplay,
  updateDisplay,
  type ItemConverter,
} from '../model-input/choice-display.js';
import { helperProperty, removeChildren } from '../model-input/model-link.js';
import styles from './cascader.css.js';
import { childrenOf, isLeaf, pathTo, type CascaderModel } from './cascader-model.js';

/** An input for a leaf of a tree model, chosen level by level. */
export class Cascader extends withProperties(LabelledComponent, {
  model: prop.any<CascaderModel | null>(null),
  /** The selected leaf. */
  selectedItem: prop.any<unknown>(null),
  opened: prop.flag(),
  disabled: prop.flag(),
  placeholder: prop.text(),
  /** Gives the text, or HTML, for a node. */
  itemRenderer: helperProperty<Renderer<Component, never, string>>(),
  /** Gives the text for the selected leaf. By default, that is its path, joined by slashes. */
  itemConverter: helperProperty<ItemConverter>(),
}) {
  static override tag = 'cascader';
  static override childTags = ['label', 'html'];
  static override events = ['onSelect', 'onOpen', 'onFocus', 'onBlur'];
  static override styles = [fieldStyles, buttonStyles, dropdownStyles, listStyles, displayStyles, styles];

  readonly #dropdown: Dropdown = new Dropdown(this, 'listbox');
  readonly #choices = new Map<unknown, Choice>();
  /** The nodes that the user has opened, the last of which is the active one. */
  #trail: unknown[] = [];
  #selectedPath: unknown[] = [];

  readonly #modelChanged = (): void => {
    this.#choices.clear();
    this.#selectedPath = [];
    removeChildren(this);
    this.redraw();
  };

  constructor() {
    super();
    this.whileAttached(() => {
      this.model?.addTreeDataListener?.(this.#modelChanged);
      return () => this.model?.removeTreeDataListener?.(this.#modelChanged);
    });
  }

  override get selectedItem(): unknown {
    const selection = this.model?.selection;
    return selection ? ([...selection][0] ?? null) : super.selectedItem;
  }

  override set selectedItem(node: unknown) {
    super.selectedItem = node;
    this.model?.clearSelection?.();
    if (node != null) this.model?.addToSelection?.(node as never);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'model' || name === 'itemRenderer') this.#modelChanged();
    if (name !== 'model') return;
    (old as CascaderModel | null)?.removeTreeDataListener?.(this.#modelChanged);
    if (this.page) this.model?.addTreeDataListener?.(this.#modelChanged);
    if (!old && super.selectedItem != null) this.selectedItem = super.selectedItem;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.element?.firstChild as HTMLElement | null;
  }

  protected override createElement(): HTMLElement {
    const element = createDisplay(this.tag, this.#dropdown, () => this.#select(null));
    element.onkeydown = (event) => this.#keyPressed(event);
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [
      'z-field',
      this.disabled && 'z-field-disabled z-cascader-disabled',
      this.opened && 'z-cascader-open',
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const path = this.#path;
    const converter = path.length ? this.itemConverter : null;
    const text = converter
      ? convertWith(converter, path.at(-1))
      : path.map((node) => this.#choiceFor(node, 0).text).join('/');
    updateDisplay(element, this, text);
    this.#dropdown.update((popup) => {
      this.#trail = path;
      this.#fillPopup(popup);
    });
    if (this.#dropdown.element) this.#fillPopup(this.#dropdown.element);
  }

  /** The children are what a template made: their text is shown, never they. */
  protected override placeChildren(): void {}

  get #path(): unknown[] {
    const { model, selectedItem } = this;
    if (!model || selectedItem == null) return [];
    if (!areEqual(this.#selectedPath.at(-1), selectedItem)) this.#selectedPath = pathTo(model, selectedItem);
    return this.#selectedPath;
  }

  /** The nodes of each column. */
  get #levels(): unknown[][] {
    const { model } = this;
    return model
      ? [model.root, ...this.#trail].map((node) => childrenOf(model, node)).filter((nodes) => nodes.length)
      : [];
  }

  #choiceFor(node: unknown, index: number): Choice {
    let choice = this.#choices.get(node);
    if (choice) return choice;
    if (this.itemRenderer) {
      choice = markupChoice(node, String(callRenderer(this.itemRenderer, this, node, index)));
    } else {
      const components = findTemplate('model', this)?.create(
        this,
        null,
        new ForEachStatus(node, index, index + 1),
      );
      choice = components ? templateChoice(node, components) : plainChoice(node);
    }
    this.#choices.set(node, choice);
    return choice;
  }

  #fillPopup(popup: HTMLElement): void {
    const levels = this.#levels;
    while (popup.children.length > levels.length) popup.lastChild!.remove();
    levels.forEach((nodes, depth) => {
      const pick = (index: number) => this.#enter(depth, index);
      const list = (popup.children[depth] ??
        popup.appendChild(createOptionList(this.tag, pick))) as HTMLElement;
      const options = nodes.map((node, index) => {
        const option = createOption('z-cascader-item', areEqual(node, this.#trail[depth]));
        option.append(showChoice(h('span'), this.#choiceFor(node, index)));
        if (!isLeaf(this.model!, node)) option.append(h('i', 'z-field-glyph z-field-glyph-end'));
        return option;
      });
      list.replaceChildren(...options);
      activateOption(this.focusTarget!, list, -1);
    });
    const depth = this.#trail.length - 1;
    const list = popup.children[depth] as HTMLElement | undefined;
    if (list) activateOption(this.focusTarget!, list, indexOfEqual(levels[depth], this.#trail[depth]));
  }

  #highlight(depth: number, index: number): void {
    const node = this.#levels[depth]?.[index];
    if (node !== undefined) this.#trail = [...this.#trail.slice(0, depth), node];
    this.redraw();
  }

  #enter(depth: number, index: number): void {
    this.#highlight(depth, index);
    const node = this.#trail.at(-1);
    if (!isLeaf(this.model!, node)) return;
    this.#select(node);
    this.#dropdown.toggle(false);
  }

  #select(node: unknown): void {
    const previous = this.selectedItem;
    if (areEqual(node, previous)) return;
    this.selectedItem = node;
    this.#selectedPath = this.#trail;
    const event = new SelectEvent('onSelect', this);
    event.selectedObjects = new Set(node == null ? [] : [node]);
    event.previousSelectedObjects = new Set(previous == null ? [] : [previous]);
    fire(event);
  }

  #keyPressed(event: KeyboardEvent): void {
    const { key } = event;
    if (this.#dropdown.handleKey(event)) return;
    const depth = Math.max(0, this.#trail.length - 1);
    const nodes = this.#levels[depth] ?? [];
    const index = indexOfEqual(nodes, this.#trail[depth]);
    const next = optionAfterKey(key, index, nodes.length, true);
    const confirms = key === 'Enter' || key === ' ';
    const [inward, outward] = this.element!.matches(':dir(rtl)')
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    if (key === 'Delete' || key === 'Backspace') this.#select(null);
    else if (!this.opened && (confirms || key === 'ArrowDown')) this.#dropdown.toggle(true);
    else if (!this.opened) return;
    else if (next >= 0) this.#highlight(depth, next);
    else if (confirms && index >= 0 && isLeaf(this.model!, nodes[index])) this.#enter(depth, index);
    else if (confirms || key === inward) this.#highlight(this.#trail.length, 0);
    else if (key === outward && depth) this.#trail = this.#trail.slice(0, -1);
    else return;
    consume(event);
    this.redraw();
  }
}
