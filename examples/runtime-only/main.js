import { Button, Hlayout, HtmlBasedComponent, Label, mount, prop, withProperties } from 'zulc/runtime';

/** A hand-written component: a declared property, an element, and how the one shows in the other. */
class Gauge extends withProperties(HtmlBasedComponent, { value: prop.integer() }) {
  static tag = 'gauge';
  static styles = ['.z-gauge { width: 200px; height: 24px }'];

  createElement() {
    return Object.assign(document.createElement('meter'), { max: 10, ariaLabel: 'Level' });
  }

  updateElement(element) {
    super.updateElement(element);
    element.value = this.value;
  }
}

/** A composite component: others put together, with an ID space of its own. */
class Stepper extends Hlayout {
  static idSpace = true;
  #gauge = new Gauge();
  #label = new Label('0 of 10');

  constructor() {
    super();
    this.valign = 'middle';
    this.spacing = '12px';
    for (const child of [this.#button('Less', -1), this.#gauge, this.#button('More', 1), this.#label])
      this.appendChild(child);
  }

  #button(text, step) {
    const button = new Button(text);
    button.addEventListener('onClick', () => {
      this.#gauge.value = Math.max(0, Math.min(10, this.#gauge.value + step));
      this.#label.value = `${this.#gauge.value} of 10`;
    });
    return button;
  }
}

mount(new Stepper(), document.querySelector('main'));
