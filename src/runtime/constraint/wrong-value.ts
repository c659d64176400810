import { afterDraw } from '../core/batch.js';
import type { Component } from '../core/component.js';
import { openErrorBox } from './error-box.js';

interface WrongValue {
  readonly message: string;
  closeBox?: () => void;
}

const wrongValues = new WeakMap<Component, WrongValue>();

/** Shows an error box beside any component. One that is off screen is scrolled into view. */
export function showWrongValue(component: Component, message: string): void {
  clearWrongValue(component);
  wrongValues.set(component, { message });
  drawWrongValue(component);
}

export function clearWrongValue(component: Component): void {
  wrongValues.get(component)?.closeBox?.();
  wrongValues.delete(component);
}

/** Opens the box for the component's error, if it has one. For a component that was not drawn at the time. */
export function drawWrongValue(component: Component): void {
  const wrong = wrongValues.get(component);
  if (!wrong || typeof document === 'undefined') return;
  afterDraw(() => {
    if (wrongValues.get(component) !== wrong || !component.element?.isConnected) return;
    wrong.closeBox?.();
    wrong.closeBox = openErrorBox(component, wrong.message, () => clearWrongValue(component));
    component.onUndraw(wrong.closeBox);
  });
}
