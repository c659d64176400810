import { componentOf, type Component } from '../../core/component.js';
import { attempt, fire } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';
import { keysOf } from '../../core/mouse.js';
import { parseCtrlKeys } from './ctrl-keys.js';
import { KeyEvent } from './events.js';

/** Where Enter has a meaning of its own. */
const TAKES_ENTER =
  'textarea:not([enterkeyhint=send]),button,a[href],[contenteditable],[type=button],[type=submit]';

function eventNameFor(component: Component & { ctrlKeys?: string }, source: KeyboardEvent): string | false {
  const target = source.target as Element;
  if (source.key === 'Escape') return 'onCancel';
  if (source.key === 'Enter') {
    const isOwnButton = target === component.element && !target.matches('textarea');
    return (isOwnButton || !target.matches(TAKES_ENTER)) && 'onOK';
  }
  const strokes = parseCtrlKeys(component.ctrlKeys ?? '');
  return (
    strokes.some(([code, modifiers]) => code === source.keyCode && modifiers === keysOf(source)) &&
    'onCtrlKey'
  );
}

/** Fires `onOK`, `onCancel` and `onCtrlKey` at the innermost component around the focus that listens. */
export const keys: Feature = oncePerElement((component, element) => {
  const report = (source: KeyboardEvent): void => {
    const name = eventNameFor(component, source);
    if (!name || !component.isListening(name)) return;
    source.preventDefault();
    const { keyCode, ctrlKey, shiftKey, altKey, metaKey } = source;
    const reference = componentOf(source.target as Node);
    fire(new KeyEvent(name, component, keyCode, ctrlKey, shiftKey, altKey, metaKey, reference));
  };
  // A click anywhere in the component gives it the keys, though it is no stop for Tab.
  if (element.matches('div:not([tabindex])')) {
    element.tabIndex = -1;
    element.style.outline = '0';
  }
  // It waits for the widget's own listeners, which may commit a value or use the key up.
  element.addEventListener('keydown', (source) => {
    if (!source.defaultPrevented && !source.isComposing) attempt(() => report(source));
  });
});
