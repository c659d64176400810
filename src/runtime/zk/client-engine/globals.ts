import { afterDraw } from '../../core/batch.js';
import { componentOf } from '../../core/component.js';
import { focusedElement, h } from '../../core/dom.js';
import { execution } from '../../core/execution.js';
import { drain, preparations } from '../../core/loading.js';
import { resolveUrl } from '../../core/url.js';
import { browserVersions } from '../../page/request.js';
import { log } from '../../widgets/navigation/notification/log-box.js';
import { ClientEvent, send } from './client-event.js';
import { excuseEngineScripts } from './engine.js';
import type { MembersOf } from './vocabulary.js';
import { findWidget } from './find-widget.js';
import { nodeTools } from './node-tools.js';
import { widgetOf, wrap, type Widget } from './widget.js';

function afterMount(task: () => void, delay = 0): void {
  const run = (): void => afterDraw(delay > 0 ? () => setTimeout(task, delay) : task);
  // A script that the configuration gives every page runs before there is one.
  if (preparations.size) void drain(preparations).then(() => queueMicrotask(run));
  else run();
}

/** No package of widgets is ever loading, so the function among the arguments runs at once. */
function afterLoad(...args: unknown[]): boolean {
  args.find((arg) => typeof arg === 'function')?.();
  return true;
}

/** Replaces members of `target`. The old ones are kept in `backup` or, given one name, as `$name`. */
function override(target: Widget, backup: Widget | string, members: Widget): Widget {
  if (typeof backup === 'string')
    return Object.assign(target, { [`$${backup}`]: target[backup], [backup]: members });
  for (const name of Object.keys(members)) backup[name] = target[name];
  return Object.assign(target, members);
}

function augment(target: Widget, members: Widget): Widget {
  const backup = {};
  override(target, backup, members);
  return backup;
}

function addToHead(tag: 'script' | 'link', properties: object): void {
  document.head.append(Object.assign(h(tag), properties));
}

/** Gives client code the common parts of `zk` and `zAu`. */
export function installClientGlobals(): void {
  if ('zk' in globalThis) return;
  excuseEngineScripts();
  const members = {
    $: findWidget,
    $void: (): boolean => false,
    Desktop: { $: (): Widget | null => execution.page && widgetOf(execution.page) },
    Event: ClientEvent,
    Widget: { $: findWidget },
    afterLoad,
    afterMount,
    afterResize: (task: () => void): void => addEventListener('resize', task),
    ajaxURI: resolveUrl,
    augment,
    copy: (target: object | null, source: object): object => Object.assign(target ?? {}, source),
    get currentFocus(): unknown {
      return wrap(componentOf(focusedElement()));
    },
    error: console.error,
    load: afterLoad,
    loadCSS: (href: string): void => addToHead('link', { rel: 'stylesheet', href }),
    loadScript: (src: string): void => addToHead('script', { async: false, src }),
    log,
    override,
    parseFloat: (text: string): number => parseFloat(text) || 0,
    parseInt: (text: string, radix = 10): number => parseInt(text, radix) || 0,
  } satisfies MembersOf<'zk'>;
  const zk = Object.assign(nodeTools, Object.fromEntries(browserVersions()));
  Object.defineProperties(zk, Object.getOwnPropertyDescriptors(members));
  const zAu = { processing: (): boolean => false, send, sendAhead: send } satisfies MembersOf<'zAu'>;
  Object.assign(globalThis, { zk, zAu });
}

/** Makes a script's top-level declarations, given as accessors, global as they would be in a classic script. */
export function publishGlobals(declarations: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(declarations))) {
    Reflect.defineProperty(globalThis, name, descriptor);
  }
}

/** Lets strict code assign to globals that it never declared. */
export function allowGlobals(...names: string[]): void {
  for (const name of names) if (!(name in globalThis)) Reflect.set(globalThis, name, undefined);
}

/** A value from `${…}` where script has code: JSON text is read as data, and nothing is ever run. */
export function asScriptValue(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}
