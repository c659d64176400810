import type { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { execution, post } from '../../../core/execution.js';
import { LabelledComponent } from '../../base/labelled-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { areEqual } from '../../../model/equality.js';
import { elementsOf, type ListModel } from '../../../model/list-model.js';
import { callRenderer, type Renderer } from '../../../model/renderer.js';
import { isSnapshot, type ModelSource } from '../../../model/to-list-model.js';
import { helperProperty, ModelLink, removeChildren } from '../model-input/model-link.js';
import { Radio } from './radio.js';
import styles from './radiogroup.css.js';

let groupCount = 0;

function radiosIn(component: Component): Radio[] {
  return component instanceof Radio ? [component] : component.children.flatMap(radiosIn);
}

/** Lets one be selected of the radios inside it, at any depth, and of those that name it. */
export class Radiogroup extends withProperties(LabelledComponent, {
  name: prop.text(),
  orient: prop.choice('horizontal', 'vertical'),
  disabled: prop.flag(),
  /** A list model, or an array. */
  model: prop.any<ModelSource | null>(null),
  radioRenderer: helperProperty<Renderer<Radio>>(),
  selectedIndex: prop.integer(-1),
  /** The selected radio. It can also be set to a radio's `value`, or an element of the model. */
  selectedItem: prop.any<unknown>(null),
}) {
  static override tag = 'radiogroup';
  static override events = ['onCheck', 'onAfterRender'];
  static override styles = [styles];

  /** @internal The radios that name this group. */
  readonly outsiders = new Set<Radio>();
  readonly #link: ModelLink = new ModelLink(
    this,
    () => this.#render(),
    () => this.#followModel(),
  );
  readonly #elements = new WeakMap<Radio, unknown>();
  readonly #ownName = `z-radiogroup-${++groupCount}`;
  #wanted: (() => void) | undefined;
  #lastElements: unknown[] = [];

  override get name(): string {
    return super.name || this.#ownName;
  }

  override set name(name: string) {
    super.name = name;
  }

  override get model(): ListModel | null {
    return this.#link.model;
  }

  override set model(source: ModelSource | null) {
    this.#link.use(source);
    if (isSnapshot(this.model)) this.#link.selection = this.#lastElements;
  }

  get items(): Radio[] {
    this.#link.catchUp();
    return [...new Set([...radiosIn(this), ...this.outsiders])].filter((radio) => radio.radiogroup === this);
  }

  get itemCount(): number {
    return this.items.length;
  }

  getItemAtIndex(index: number): Radio {
    const radio = this.items[index];
    if (!radio)
      throw uiError(`There is no radio ${index} among ${this.itemCount}`, 'IndexOutOfBoundsException');
    return radio;
  }

  appendItem(label: string, value: unknown): Radio {
    const radio = new Radio(label);
    radio.value = value;
    this.appendChild(radio);
    return radio;
  }

  removeItemAt(index: number): Radio {
    const radio = this.getItemAtIndex(index);
    radio.detach();
    return radio;
  }

  override get selectedItem(): Radio | null {
    return this.items.find((radio) => radio.checked) ?? null;
  }

  override set selectedItem(wanted: unknown) {
    this.#whenItemsExist(() => this.#select(wanted instanceof Radio ? wanted : this.#radioFor(wanted)));
  }

  override get selectedIndex(): number {
    return this.items.findIndex((radio) => radio.checked);
  }

  override set selectedIndex(index: number) {
    this.#whenItemsExist(
      () => this.#select(Number(index ?? -1) < 0 ? null : this.getItemAtIndex(index)),
      Math.max(0, index),
    );
  }

  /** @internal */
  radioChecked(checked: Radio): void {
    this.#select(checked);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'radioRenderer' && this.model) this.#link.invalidate();
    if (name === 'name' || name === 'disabled') for (const radio of this.items) radio.redraw();
  }

  protected override createElement(): HTMLElement {
    const element = h('span');
    element.role = 'radiogroup';
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [this.orient === 'vertical' && 'z-radiogroup-vertical'];
  }

  /** While the page is built, more items may follow. Script that reads the selection back must not wait for those. */
  #whenItemsExist(select: () => void, index = 0): void {
    this.#wanted = execution.arg ? select : undefined;
    if (!this.#wanted) return select();
    if (index < this.children.length) select();
    post(() => this.#wanted === select && select(), -1);
  }

  #radioFor(data: unknown): Radio | null {
    if (data == null) return null;
    // A value written in the page is text, whatever the type that is bound to it.
    const matches = (radio: Radio) =>
      areEqual(data, this.#elements.get(radio)) ||
      areEqual(data, radio.value) ||
      String(data) === radio.value;
    return this.items.find(matches) ?? null;
  }

  #select(selected: Radio | null): void {
    for (const radio of this.items) radio.checked = radio === selected;
    if (selected && !this.#elements.has(selected)) return;
    this.#link.selection = this.#lastElements = selected ? [this.#elements.get(selected)] : [];
  }

  #followModel(): void {
    if (!this.#link.stale) this.#select(this.#radioFor(this.#link.selection[0]));
  }

  #render(): void {
    removeChildren(this);
    const elements = this.model ? elementsOf(this.model) : [];
    elements.forEach((data, index) => {
      const created = this.radioRenderer
        ? undefined
        : this.#link.createFromTemplate(data, index, elements.length);
      const radio = created ? created.flatMap(radiosIn)[0] : this.appendItem(String(data ?? ''), null);
      if (!radio) throw uiError('The template of a radiogroup must hold a <radio>');
      this.#elements.set(radio, data);
      if (this.radioRenderer) callRenderer(this.radioRenderer, radio, data, index);
      radio.value ??= data;
    });
    if (this.#link.selection.length) this.#followModel();
  }
}
