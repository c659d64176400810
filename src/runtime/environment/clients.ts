import { select } from '../compose/selector.js';
import { desktop } from './desktop.js';
import { clearWrongValue, showWrongValue } from '../constraint/wrong-value.js';
import { afterDraw } from '../core/batch.js';
import type { Component } from '../core/component.js';
import { HtmlBasedComponent } from '../core/html-based-component.js';
import { uiError } from '../core/errors.js';
import { Messagebox } from '../widgets/container/messagebox/messagebox.js';
import { clearBusy, showBusy } from '../widgets/navigation/notification/busy.js';
import { showNotification } from '../widgets/navigation/notification/notification.js';

/** Runs when what has changed so far is on the screen; never, where there is no screen. */
function whenShown(task: () => void): void {
  if (typeof document !== 'undefined') afterDraw(task);
}

function found(target: Component | string): Component | undefined {
  return typeof target === 'string' ? desktop.pages.flatMap((page) => select(page, target))[0] : target;
}

const CALL = /^\s*([\w$.]+)\s*\(([^]*)\)\s*;?\s*$/;

function callGlobal(path: string, args: readonly unknown[]): void {
  const names = path.split('.');
  const owner = names
    .slice(0, -1)
    .reduce<unknown>((outer, name) => Reflect.get(Object(outer), name), globalThis);
  const callee: unknown = Reflect.get(Object(owner), names.at(-1)!);
  if (typeof callee !== 'function') throw uiError(`There is no global function ${path}`);
  callee.apply(owner, args);
}

/** Reads the arguments of a call as data. Strings may have either kind of quotes. */
function readArguments(text: string): unknown[] | undefined {
  const json = text.replace(/"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'/g, (whole, single?: string) =>
    single === undefined ? whole : `"${single.replace(/\\'/g, "'").replace(/(?<!\\)"/g, '\\"')}"`,
  );
  try {
    return JSON.parse(`[${json}]`) as unknown[];
  } catch {
    return undefined;
  }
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

  alert(message: string, title?: string | null, icon?: string | null): void {
    void Messagebox.show(message, title ?? null, Messagebox.OK, icon ?? Messagebox.EXCLAMATION);
  },

  log: (...messages: unknown[]): void => console.log(...messages),
  print: (): void => whenShown(() => print()),
  scrollIntoView: (target: Component | string): void =>
    whenShown(() => found(target)?.element?.scrollIntoView({ block: 'nearest' })),
  scrollTo: (x: number, y: number): void => whenShown(() => scrollTo(x, y)),
  scrollBy: (x: number, y: number): void => whenShown(() => scrollBy(x, y)),
  /** Sizes follow from CSS, so this only draws the component's state again. */
  /** Takes a component, or a selector for one. */
  focus(target: Component | string): void {
    whenShown(() => {
      const component = found(target);
      if (component instanceof HtmlBasedComponent) component.focus();
    });
  },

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

  /** Calls a global function with literal arguments, as in `chart.draw('a', 2)`. Any other script is refused. */
  evalJavaScript(script: string): void {
    const [, path, list] = CALL.exec(script) ?? [];
    const args = path && !EVALUATING.test(path) ? readArguments(list) : undefined;
    if (!args)
      throw uiError(
        'Script cannot be made from text at run time. Put it in a function in <script>, and call that with literal arguments.',
      );
    whenShown(() => callGlobal(path, args));
  },
};
