import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';
import { fire } from '../../core/execution.js';
import { MouseEvent } from '../../core/mouse.js';
import { InputEvent } from '../input/events.js';
import { KeyEvent } from './events.js';

const heard = new WeakMap<HTMLElement, Set<string>>();

/** Each is named after its DOM event. */
const NAMES = /^on(?:Key(?:Down|Press|Up)|Mouse(?:Down|Up|Enter|Leave)|Focus(?:In|Out)|Input|Drag)$/;

function eventFor(name: string, component: Component, source: globalThis.Event): Event {
  if (source instanceof KeyboardEvent)
    return new KeyEvent(
      name,
      component,
      source.keyCode,
      source.ctrlKey,
      source.shiftKey,
      source.altKey,
      source.metaKey,
    );
  if (source instanceof globalThis.MouseEvent) return new MouseEvent(name, component).from(source);
  return name === 'onInput'
    ? new InputEvent(name, component, (source.target as HTMLInputElement).value)
    : new Event(name, component);
}

/** The events of the DOM that have no event of ZUML's, which the HTML of a `<fragment>` can give commands. */
export function domEvents(component: Component, element: HTMLElement): void {
  const known = heard.get(element) ?? new Set();
  for (const name of component.listenedEvents.filter((each) => NAMES.test(each) && !known.has(each))) {
    heard.set(element, known.add(name));
    element.addEventListener(name.slice(2).toLowerCase(), (source) =>
      fire(eventFor(name, component, source)),
    );
  }
}
