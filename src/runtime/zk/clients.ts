import { knownScript, readLiterals } from './client-engine/known-scripts.js';
import { addGlobalFile } from './global-files.js';
import { select } from './selector.js';
import { languageTag, type LocaleName } from '../format/locale.js';
import { switchLanguage } from './language.js';
import { desktop } from './desktop.js';
import { clearWrongValue, showWrongValue } from '../constraint/wrong-value.js';
import type { Component } from '../core/component.js';
import { HtmlBasedComponent } from '../core/html-based-component.js';
import { uiError } from '../core/errors.js';
import { Messagebox } from '../widgets/container/messagebox/messagebox.js';
import { clearBusy, showBusy } from '../widgets/navigation/notification/busy.js';
import { log } from '../widgets/navigation/notification/log-box.js';
import { showNotification } from '../widgets/navigation/notification/notification.js';
import { whenShown } from './when-shown.js';

/** Something for the browser to do. */
export interface ClientResponse {
  perform(): void;
}

/** Set on pages whose script uses `zkbind`. */
export const clientCommands: { send?: (component: Component, name: string, data: unknown) => void } = {};

function found(target: Component | string): Component | undefined {
  return typeof target === 'string' ? desktop.pages.flatMap((page) => select(page, target))[0] : target;
}

const CALL = /^\s*([\w$.]+)\s*\(([^]*)\)\s*;?\s*$/;

export function callGlobal(path: string, args: readonly unknown[]): void {
  const names = path.split('.');
  const owner = names
    .slice(0, -1)
    .reduce<unknown>((outer, name) => Reflect.get(Object(outer), name), globalThis);
  const callee: unknown = Reflect.get(Object(owner), names.at(-1)!);
  if (typeof callee !== 'function') throw uiError(`There is no global function ${path}`);
  callee.apply(owner, args);
}

/** Globals that would turn text into code. */
const EVALUATING =
  /(?:^|\.)(?:eval|Function|constructor|setTimeout|setInterval|call|apply|write|writeln)(?:\.|$)/;

/** What ZK asks the browser to do. */
export const Clients = {
  NOTIFICATION_TYPE_INFO: 'info',
  NOTIFICATION_TYPE_WARNING: 'warning',
  NOTIFICATION_TYPE_ERROR: 'error',
  showNotification,
  showBusy,
  clearBusy,
  /** Shows an error box at any component. */
  wrongValue: showWrongValue,

  clearWrongValue(components: Component | Iterable<Component>): void {
    for (const component of 'drawElement' in components ? [components] : components)
      clearWrongValue(component);
  },

  /** The older name of `clearWrongValue`. */
  closeErrorBox: (components: Component | Iterable<Component>): void => Clients.clearWrongValue(components),

  alert(message: string, title?: string | null, icon?: string | null): void {
    void Messagebox.show(message, title ?? null, Messagebox.OK, icon ?? Messagebox.EXCLAMATION);
  },

  log,
  print: (): void => whenShown(() => print()),
  scrollIntoView: (target: Component | string): void =>
    whenShown(() => found(target)?.element?.scrollIntoView({ block: 'nearest' })),
  scrollTo: (x: number, y: number): void => whenShown(() => scrollTo(x, y)),
  scrollBy: (x: number, y: number): void => whenShown(() => scrollBy(x, y)),
  /** Takes a component, or a selector for one. */
  focus(target: Component | string): void {
    whenShown(() => {
      const component = found(target);
      if (component instanceof HtmlBasedComponent) component.focus();
    });
  },

  /** Sizes follow from CSS, so this only draws the component's state again. */
  resize: (component: Component): void => component.redraw(),

  /** Submits a native form, given as its component or its DOM id. */
  submitForm(form: Component | string): void {
    whenShown(() =>
      ((typeof form === 'string' ? document.getElementById(form) : form.element) as HTMLFormElement).submit(),
    );
  },

  /** Has the browser ask before the page is left. Null turns that off. The browser chooses the words. */
  confirmClose(message: string | null): void {
    whenShown(() => (window.onbeforeunload = message ? (event) => event.preventDefault() : null));
  },

  /** Runs script that the compiler saw as literals, or a call of a global function with literal arguments. */
  evalJavaScript(script: string): void {
    const compiled = knownScript(script);
    if (compiled) return whenShown(compiled);
    const [, path, list] = CALL.exec(script) ?? [];
    const args = path && !EVALUATING.test(path) ? readLiterals(list) : undefined;
    if (!args)
      throw uiError(
        'Script cannot be made from text at run time. Put it in a function in <script>, and call that with literal arguments.',
      );
    whenShown(() => callGlobal(path, args));
  },

  /** Carries out an `AuInvoke` or an `AuScript`. ZK's key, which may come first, is not needed. */
  response(...args: [key: string, response: ClientResponse] | [response: ClientResponse]): void {
    (args.at(-1) as ClientResponse).perform();
  },

  /** Calls the callbacks that client code gave to `zkbind.$(component).after`. */
  sendClientCommand(component: Component, name: string, data: unknown): void {
    clientCommands.send?.(component, name, data);
  },

  /** Has the built-in texts and the labels follow a locale; with null, the current one. */
  reloadMessages: (locale: LocaleName | null): void => switchLanguage(locale ?? languageTag()),
  loadScript: (src: string): void => whenShown(() => addGlobalFile('script', src)),
  loadCSS: (href: string): void => whenShown(() => addGlobalFile('style', href)),
  moveTo: (x: number, y: number): void => whenShown(() => moveTo(x, y)),
  moveBy: (x: number, y: number): void => whenShown(() => moveBy(x, y)),
  resizeTo: (width: number, height: number): void => whenShown(() => resizeTo(width, height)),
  resizeBy: (width: number, height: number): void => whenShown(() => resizeBy(width, height)),
};
