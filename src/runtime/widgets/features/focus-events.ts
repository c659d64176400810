import { componentOf } from '../../core/component.js';
import { Event } from '../../core/event.js';
import { fire } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';

/** Fires `onFocus` and `onBlur` when the focus enters or leaves a component, but not as it moves inside. */
export const focusEvents: Feature = oncePerElement((component, element) => {
  const report = (name: string) => (source: FocusEvent) => {
    const isOwn = componentOf(source.target as Node) === component;
    if (isOwn && !element.contains(source.relatedTarget as Node)) fire(new Event(name, component));
  };
  element.addEventListener('focusin', report('onFocus'));
  element.addEventListener('focusout', report('onBlur'));
});
