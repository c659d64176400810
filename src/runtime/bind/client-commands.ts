// ZK's client binding, on the side of the view model. Only pages that use it carry this.
import { annotation, callMember, membersWith } from '../page/decorated-members.js';
import { afterDraw } from '../core/batch.js';
import { post } from '../core/execution.js';
import { get } from '../core/bean-properties.js';
import { binderHooks, type Binder } from './binder.js';
import { BindContext } from './context.js';
import { viewModelHooks } from './view-model.js';
import { Watcher } from './watcher.js';

type Names = (string | string[])[];
type Callback = (data: unknown) => void;

const callbacks = new WeakMap<Binder, Map<string, Set<Callback>>>();
/** The latest values of `@NotifyCommand` that found no callback, since scripts run after the page is built. */
const unheard = new WeakMap<Binder, Map<string, unknown>>();

/** The commands after which the callbacks of `zkbind.$(…).after` are called. `*` stands for all. */
export const ToClientCommand = /* @__PURE__ */ annotation<Names>(useClientCommands);
/** The commands that `zkbind.$(…).command` may run. `*` stands for all. */
export const ToServerCommand = /* @__PURE__ */ annotation<Names>();
/** Runs a command, if there is one, and tells the client of it whenever `onChange`, such as `_vm_.data`, changes. */
export const NotifyCommand =
  /* @__PURE__ */ annotation<[commands: string | string[], options: { onChange: string }]>(useClientCommands);

function isNamedIn(kind: typeof ToClientCommand, { viewModel }: Binder, name: string): boolean {
  const members = viewModel instanceof Object ? membersWith(kind, viewModel) : [];
  return members.some(({ options }) => options.flat().some((each) => each === name || each === '*'));
}

export function isOpenToClient(binder: Binder, name: string): boolean {
  return isNamedIn(ToServerCommand, binder, name);
}

/** A value as script would have got it through JSON: maps and translated beans become plain objects. */
function asData(value: unknown, outer: readonly unknown[] = []): unknown {
  if (typeof value !== 'object' || !value || value instanceof Date || 'drawElement' in value) return value;
  if (outer.includes(value)) return null;
  const inner = (part: unknown): unknown => asData(part, [...outer, value]);
  if (Symbol.iterator in value && !(value instanceof Map))
    return [...(value as Iterable<unknown>)].map(inner);
  if (value.valueOf() !== value) return value.valueOf();
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  const nameOf = (key: string): string => (key.startsWith('_') && key.slice(1) in value ? key.slice(1) : key);
  return Object.fromEntries(entries.map(([key, part]) => [nameOf(String(key)), inner(part)]));
}

/** Calls the client's callbacks for a command, once the page shows what it did. Gives whether there are any. */
export function tellClient(binder: Binder, name: string, value: unknown): boolean {
  const listening = callbacks.get(binder)?.get(name) ?? [];
  const data = asData(value);
  for (const callback of listening) afterDraw(() => callback(data));
  return [...listening].length > 0;
}

export function listenToCommand(binder: Binder, name: string, callback: Callback): void {
  const byName = callbacks.get(binder) ?? new Map<string, Set<Callback>>();
  callbacks.set(binder, byName.set(name, (byName.get(name) ?? new Set<Callback>()).add(callback)));
  const waiting = unheard.get(binder);
  if (waiting?.has(name)) tellClient(binder, name, waiting.get(name));
  waiting?.delete(name);
}

export function unlistenToCommand(binder: Binder, name: string, callback: Callback): void {
  callbacks.get(binder)?.get(name)?.delete(callback);
}

function notifyCommand(binder: Binder, name: string, value: unknown): void {
  const method = binder.findCommand(name);
  if (method)
    callMember(method, binder.viewModel as object, {}, new BindContext(binder, binder.view, {}, name));
  if (isNamedIn(ToClientCommand, binder, name) && !tellClient(binder, name, value))
    unheard.set(binder, (unheard.get(binder) ?? new Map()).set(name, value));
}

function watchForCommands(binder: Binder<object>): void {
  for (const { options } of membersWith(NotifyCommand, binder.viewModel)) {
    const [commands, { onChange }] = options;
    const read = (): unknown => get(binder.viewModel, ...onChange.split('.').slice(1));
    const changed = (value: unknown): void => {
      for (const name of [commands].flat()) post(() => notifyCommand(binder, name, value));
    };
    binder.bindings.add(new Watcher(`@NotifyCommand on ${onChange}`, read, changed));
  }
}

function useClientCommands(): void {
  viewModelHooks.started.add(watchForCommands);
  binderHooks.commandDone = (binder, name, args) => {
    if (isNamedIn(ToClientCommand, binder, name)) tellClient(binder, name, args);
  };
}
