import { toText } from '../../../core/convert.js';
import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { findTemplate, type ForEachStatus } from '../../../core/template.js';
import { callRenderer, type Renderer } from '../../../model/renderer.js';
import type { ModelSource } from '../../../model/to-list-model.js';
import { ModelRendering } from '../../base/model-rendering.js';
import toolStyles from '../../base/tool-button.css.js';
import { Step } from './step.js';
import styles from './stepbar.css.js';

/** Shows where the user is in a sequence of steps. */
export class Stepbar extends withProperties(HtmlBasedComponent, {
  activeIndex: prop.integer(),
  activeStep: prop.any<Step | null>(null),
  /** When false, a click on any step activates it. When true, the steps before the active one are complete. */
  linear: prop.flag(true),
  orient: prop.choice('horizontal', 'vertical'),
  /** Puts the titles below the icons. */
  wrappedLabels: prop.flag(),
  model: prop.any<ModelSource | null>(null),
  stepRenderer: prop.any<Renderer<Step> | null>(null),
}) {
  static override tag = 'stepbar';
  static override childTags = ['step'];
  static override events = ['onChange'];
  static override styles = [toolStyles, styles];

  readonly #rendering = new ModelRendering(
    this,
    (status, next, again) => this.#render(status, next[0] ?? null, again),
    () => {
      if (this.#rendering.selectedIndex >= 0) this.activeIndex = this.#rendering.selectedIndex;
    },
  );

  get steps(): readonly Step[] {
    return this.children as Step[];
  }

  override get activeStep(): Step | null {
    return this.steps[this.activeIndex] ?? null;
  }

  override set activeStep(step: Step | null) {
    if (step?.parent === this) this.activeIndex = step.index;
  }

  /** Goes to the next step. False at the last. */
  next(): boolean {
    return this.#moveBy(1);
  }

  /** Goes to the step before. False at the first. */
  back(): boolean {
    return this.#moveBy(-1);
  }

  afterCompose(): void {
    this.#rendering.flush();
  }

  /** @internal The user clicked a step. */
  choose(step: Step): void {
    if (this.linear || step === this.activeStep) return;
    this.activeStep = step;
    fire(new Event('onChange', this));
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'model' || name === 'stepRenderer') this.#rendering.use(this.model);
    if (name === 'activeIndex') this.#rendering.select(this.activeIndex);
    if (name === 'activeIndex' && this.linear)
      for (const step of this.steps) step.complete = step.index < this.activeIndex;
    for (const step of this.steps) step.redraw();
  }

  protected override onChildAdded(step: Step): void {
    if (this.linear && step.index < this.activeIndex) step.complete = true;
  }

  protected override childrenChanged(): void {
    super.childrenChanged();
    for (const step of this.steps) step.redraw();
  }

  protected override createElement(): HTMLElement {
    return Object.assign(super.createElement(), { role: 'list' });
  }

  protected override stateClasses(): (string | false)[] {
    return [
      `z-stepbar-${this.orient}`,
      this.linear && 'z-stepbar-linear',
      this.wrappedLabels && 'z-stepbar-wrapped-label',
    ];
  }

  #moveBy(distance: number): boolean {
    const step = this.steps[this.activeIndex + distance];
    this.activeStep = step;
    return !!step;
  }

  #render(status: ForEachStatus, before: Component | null, again: () => void): Component[] {
    const template = findTemplate('model', this);
    if (template && !this.stepRenderer) return template.create(this, before, status, again);
    const step = new Step();
    this.insertBefore(step, before);
    if (this.stepRenderer) callRenderer(this.stepRenderer, step, status.current, status.index);
    else step.title = toText(status.current);
    return [step];
  }
}
