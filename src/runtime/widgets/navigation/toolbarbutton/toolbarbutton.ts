import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { Button } from '../../essential/button/button.js';
import { CheckEvent } from '../../input/events.js';
import styles from './toolbarbutton.css.js';

/** A flat button, which can also stay pressed. */
export class Toolbarbutton extends withProperties(Button, {
  mode: prop.choice('default', 'toggle'),
  checked: prop.flag(),
  mold: prop.choice<string>('default', 'toggle'),
}) {
  static override tag = 'toolbarbutton';
  static override events = ['onCheck'];
  static override styles = [styles];

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    element.addEventListener('click', () => {
      if (!this.#isToggle) return;
      this.checked = !this.checked;
      fire(new CheckEvent('onCheck', this, this.checked));
    });
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [...super.stateClasses(), this.#isToggle && this.checked && 'z-toolbarbutton-checked'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    element.ariaPressed = this.#isToggle ? `${this.checked}` : null;
  }

  get #isToggle(): boolean {
    return [this.mode, this.mold].includes('toggle');
  }
}
