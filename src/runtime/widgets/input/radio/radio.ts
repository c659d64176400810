import { toFlag } from '../../../core/convert.js';
import { uiError } from '../../../core/errors.js';
import { execute, fire, post } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { Checkbox } from '../checkbox/checkbox.js';
import { CheckEvent } from '../events.js';
import type { Radiogroup } from './radiogroup.js';

/** One of several options, of which its radiogroup has one selected. */
export class Radio extends withProperties(Checkbox, {
  /** The same as `checked`. */
  selected: prop.flag(),
  /** The group, or its id, if the radio is not inside it. */
  radiogroup: prop.any<Radiogroup | string | null>(null),
  mold: prop.choice('default'),
}) {
  static override tag = 'radio';

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  override get selected(): boolean {
    return this.checked;
  }

  override set selected(selected: boolean) {
    this.checked = toFlag(selected);
  }

  override get radiogroup(): Radiogroup | null {
    const named = super.radiogroup;
    if (named) return typeof named === 'string' ? this.getFellowIfAny<Radiogroup>(named, true) : named;
    let ancestor = this.parent;
    while (ancestor && ancestor.tag !== 'radiogroup') ancestor = ancestor.parent;
    return ancestor as Radiogroup | null;
  }

  override set radiogroup(group: Radiogroup | string | null) {
    super.radiogroup = group;
    this.#join();
    // The group may come later in the page.
    post(() => {
      this.#join();
      if (group && this.page && !this.radiogroup)
        throw uiError(`No radiogroup has the id "${String(group)}"`);
    });
  }

  protected override onPageAttached(): void {
    this.#join();
  }

  protected override onPageDetached(): void {
    this.radiogroup?.outsiders.delete(this);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'checked' && this.checked) this.radiogroup?.radioChecked(this);
  }

  protected override toggle(): void {
    if (this.checked) return;
    this.checked = true;
    const event = new CheckEvent('onCheck', this, true);
    const group = this.radiogroup;
    fire(event);
    execute(() => group?.dispatchEvent(event));
  }

  protected override updateElement(element: HTMLElement): void {
    const input = this.focusTarget!;
    super.updateElement(element);
    input.name = this.radiogroup?.name ?? this.name;
    input.disabled ||= !!this.radiogroup?.disabled;
  }

  #join(): void {
    const group = this.radiogroup;
    if (super.radiogroup) group?.outsiders.add(this);
    if (this.checked) group?.radioChecked(this);
    this.redraw();
  }
}
