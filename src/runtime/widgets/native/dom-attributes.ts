import type { Component } from '../../core/component.js';
import { uiError } from '../../core/errors.js';
import { resolveUrl } from '../../core/url.js';
import { print } from '../../core/java-text.js';
import { whenDrawn } from './when-drawn.js';

const URLS = /^(?:href|src|action|formaction|poster|data|xlink:href)$/i;
const BOOLEANS = /^(?:checked|disabled|hidden|multiple|open|readonly|required|selected|autofocus|controls)$/i;

/** Sets an attribute whose value may come from data, so that it cannot become script. */
export function writeAttribute(element: Element, name: string, value: unknown): void {
  if (name === 'class' && typeof value === 'string') return element.setAttribute(name, value);
  if (/^on|^srcdoc$/i.test(name))
    throw uiError(`The attribute "${name}" cannot be set at run time, as its value would be code`);
  const text = print(value);
  if (value == null || (text === 'false' && BOOLEANS.test(name))) element.removeAttribute(name);
  else if (name === 'style') (element as HTMLElement).style.cssText = text;
  else if (name === 'xlink:href')
    element.setAttributeNS('http://www.w3.org/1999/xlink', name, resolveUrl(text));
  else element.setAttribute(name, URLS.test(name) ? resolveUrl(text) : text);
}

export const clientAttributes = /* @__PURE__ */ new WeakMap<Component, Map<string, unknown>>();

/** The `client/attribute` namespace. */
export function setClientAttribute(component: Component, name: string, value: unknown): void {
  clientAttributes.set(component, (clientAttributes.get(component) ?? new Map()).set(name, value));
  whenDrawn(component, (element) => {
    // A name or a description belongs on what takes the focus, such as the text field inside a combobox.
    const describes =
      /^aria-(label|labelledby|describedby|required)$/.test(name) && component.tag !== 'calendar';
    writeAttribute((describes && Reflect.get(component, 'focusTarget')) || element, name, value);
  });
}

/** A DOM handler that was written as an attribute, such as `onclick`. Returning false prevents the default. */
export function listenToDom(
  component: Component,
  type: string,
  handler: (this: HTMLElement, event: Event) => unknown,
): void {
  whenDrawn(component, (element) => {
    element.addEventListener(
      type,
      (event) => handler.call(element, event) === false && event.preventDefault(),
    );
  });
}
