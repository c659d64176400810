import type { Component } from '../../../core/component.js';
import { fire } from '../../../core/execution.js';
import { LabelledComponent } from '../../base/labelled-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { areEqual, indexOfEqual } from '../../../model/equality.js';
import { elementsOf, hasSubModel, isSelectable, type ListModel } from '../../../model/list-model.js';
import { callRenderer, type Renderer } from '../../../model/renderer.js';
import { isSnapshot, type ModelSource } from '../../../model/to-list-model.js';
import { SelectEvent } from '../../base/select-event.js';
import { markupChoice, plainChoice, templateChoice, type Choice } from './choice.js';
import { helperProperty, ModelLink, removeChildren } from './model-link.js';
import { Suggestions } from './suggestions.js';

/** The base of inputs that choose among a model's elements, without a component for each. */
export class ModelPicker extends withProperties(LabelledComponent, {
  /** A list model, or an array. */
  model: prop.any<ModelSource | null>(null),
  /** Gives the text, or HTML, for an element. */
  itemRenderer: helperProperty<Renderer<Component, never, string>>(),
  selectedIndex: prop.integer(-1),
  disabled: prop.flag(),
}) {
  static override events = ['onSelect', 'onFocus', 'onBlur', 'onAfterRender'];
  static override childTags = ['label', 'html'];

  /** @internal */
  protected readonly link: ModelLink = new ModelLink(
    this,
    () => this.#render(),
    () => this.redraw(),
  );
  readonly #suggestions = new Suggestions(() => this.link.invalidate());
  #choices: Choice[] = [];
  #query = '';
  /** The selection while there is no model that can hold it. */
  #selection: unknown[] = [];
  #wantedIndex = -1;
  #selectedChoices: Choice[] = [];

  override get model(): ListModel | null {
    return this.link.model;
  }

  override set model(source: ModelSource | null) {
    const before = this.link.model;
    const selection = this.selection;
    this.link.use(source);
    const { model } = this.link;
    if (!model) return;
    this.prepareModel(model);
    // An array cannot remember a selection, and attributes come in any order.
    if (selection.length && (!before || isSnapshot(model))) {
      const elements = elementsOf(model);
      this.selection = selection.filter((data) => indexOfEqual(elements, data) >= 0);
    }
    if (this.#wantedIndex >= 0) this.selectedIndex = this.#wantedIndex;
  }

  override get selectedIndex(): number {
    const { model, selection } = this;
    if (!model) return this.#wantedIndex;
    return selection.length ? indexOfEqual(elementsOf(model), selection[0]) : -1;
  }

  override set selectedIndex(wanted: number) {
    const { model } = this;
    const index = Math.min(Number(wanted ?? -1), (model?.getSize() ?? Infinity) - 1);
    this.#wantedIndex = model ? -1 : index;
    if (model) this.selection = index < 0 ? [] : [model.getElementAt(index)];
  }

  protected get selection(): unknown[] {
    return isSelectable(this.model) ? this.link.selection : this.#selection;
  }

  protected set selection(elements: unknown[]) {
    this.link.selection = this.#selection = elements;
    this.redraw();
  }

  protected get choices(): readonly Choice[] {
    this.link.catchUp();
    return this.#choices;
  }

  /** How the selected elements read, even those that a sub-model does not offer now. */
  protected get selectedChoices(): Choice[] {
    const known = [...this.choices, ...this.#selectedChoices];
    return (this.#selectedChoices = this.selection.map(
      (data) => known.find((choice) => areEqual(data, choice.data)) ?? this.#choiceFor(data, 0, 1),
    ));
  }

  protected isSelected(data: unknown): boolean {
    return isSelectable(this.model) ? this.model.isSelected(data) : indexOfEqual(this.#selection, data) >= 0;
  }

  /** The choices for what the user typed. A sub-model does its own matching. */
  protected choicesMatching(text: string, matches: (choice: string, text: string) => boolean): Choice[] {
    if (!hasSubModel(this.model)) {
      return this.choices.filter((choice) => matches(choice.text.toLowerCase(), text.toLowerCase()));
    }
    if (text !== this.#query) this.link.invalidate();
    this.#query = text;
    return [...this.choices];
  }

  protected offeredElements(): unknown[] {
    return this.#suggestions.elementsFor(this.model, this.#query);
  }

  protected prepareModel(_model: ListModel): void {}

  /** The user chose these. */
  protected choose(elements: unknown[]): void {
    const event = new SelectEvent('onSelect', this);
    event.previousSelectedObjects = new Set(this.selection);
    event.selectedObjects = new Set(elements);
    this.selection = elements;
    fire(event);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'itemRenderer' && this.model) this.link.invalidate();
  }

  /** The children are what a template made: their text is shown, never they. */
  protected override placeChildren(): void {}

  #render(): void {
    removeChildren(this);
    const elements = this.offeredElements();
    this.#choices = elements.map((data, index) => this.#choiceFor(data, index, elements.length));
    this.redraw();
  }

  #choiceFor(data: unknown, index: number, count: number): Choice {
    if (this.itemRenderer)
      return markupChoice(data, String(callRenderer(this.itemRenderer, this, data, index)));
    const components = this.link.createFromTemplate(data, index, count);
    return components ? templateChoice(data, components) : plainChoice(data);
  }
}
