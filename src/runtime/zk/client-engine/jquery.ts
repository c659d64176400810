import { flush } from '../../core/batch.js';
import { Component, componentOf } from '../../core/component.js';
import { prepare } from '../../core/loading.js';
import { ClientEvent } from './client-event.js';
import { nodeTools } from './node-tools.js';
import { unwrap } from './widget.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** What must be left alone in a selector, or else ZK's `$id`, or `@tag` with tests of its properties. */
const TOKEN = /\\.|"[^"]*"|'[^']*'|\[[^\]]*\]|\$([\w-]+)|@([\w-]+)((?:\[[^\]]*\])*)/g;
const PROPERTY_TEST = /\[\s*(\w+)\s*=\s*(["']?)(.*?)\2\s*\]/g;

/** Writes ZK's additions to selectors with the pseudo-class `:zk(property=value)`. */
function translate(selector: unknown): unknown {
  if (typeof selector !== 'string') return selector;
  const test = (name: string, value: string): string =>
    `:zk(${name}=${encodeURIComponent(value).replace(/[()']/g, escape)})`;
  return selector.replace(TOKEN, (whole, id?: string, tag?: string, tests = '') => {
    if (!tag) return id ? test('id', id) : whole;
    const properties = tests.replace(PROPERTY_TEST, (...[, name, , value]: string[]) => test(name, value));
    return test('tag', tag.toLowerCase()) + properties;
  });
}

function hasProperty(argument: string): (element: Element) => boolean {
  const [name, value] = argument.split('=').map(decodeURIComponent);
  return (element) => {
    const component = componentOf(element);
    if (component?.element !== element) return false;
    return String(Reflect.get(component, name)) === value || (name === 'id' && element.id === value);
  };
}

/** What jQuery takes in place of a widget or one of ZK's events. */
function asNode(given: unknown): unknown {
  const value = unwrap(given instanceof ClientEvent ? (given.domTarget ?? given.target) : given);
  return value instanceof Component ? (value.element ?? []) : value;
}

/** Makes a method read ZK's selectors in one of its arguments. */
function translateArgument(owner: object, name: string, index: number): void {
  const original = Reflect.get(owner, name) as Method;
  const translating: Method = (...args) => original(...args.with(index, translate(args[index])));
  Reflect.set(owner, name, Object.assign(translating, original));
}

function adapt(jQuery: JQueryStatic): void {
  const { expr, fn } = jQuery;
  Object.assign(expr.pseudos, { zk: expr.createPseudo(hasProperty) });
  translateArgument(jQuery, 'find', 0);
  translateArgument(Reflect.get(jQuery, 'find'), 'matches', 0);
  translateArgument(Reflect.get(jQuery, 'find'), 'matchesSelector', 1);

  const Original = Reflect.get(fn, 'init') as new (...args: unknown[]) => object;
  function init(selector: unknown, context: unknown, root: unknown): object {
    flush();
    // With `zk` as its context, a name is an element's id.
    if (context === nodeTools && typeof selector === 'string')
      return new Original(document.getElementById(selector));
    return new Original(asNode(selector), context === nodeTools ? undefined : asNode(context), root);
  }
  init.prototype = fn;
  Object.assign(fn, { init });
  Object.defineProperty(fn, 'zk', {
    get(this: JQuery) {
      return nodeTools(this);
    },
  });

  const jq = Object.assign(jQuery, {
    alert: (message: string): void => alert(message),
    confirm: (message: string): boolean => confirm(message),
    toJSON: JSON.stringify,
    evalJSON: JSON.parse,
    innerWidth: (): number => innerWidth,
    innerHeight: (): number => innerHeight,
    isAncestor: (outer: Node | null, inner: Node): boolean => !outer || outer.contains(inner),
  });
  // The document around a mounted page may have a jQuery of its own.
  Object.assign(globalThis, { jq }, 'jQuery' in globalThis || { jQuery }, '$' in globalThis || { $: jq });
}

let isWanted = false;

/** Loads jQuery, as `jq`, `$` and `jQuery`. Pages wait for it. */
export function useJQuery(): void {
  if (isWanted || typeof document === 'undefined') return;
  isWanted = true;
  prepare(import('../../vendor/jquery.js').then(({ jQuery }) => adapt(jQuery)));
}
