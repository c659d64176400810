import { lookup } from '../page/lookup.js';
import { currentPage } from '../page/mount.js';
import { Scope } from '../page/scope.js';
import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import { get } from '../core/bean-properties.js';
import { variable, type SaveTarget } from './property.js';

const STEP = /\.\s*([\w$]+)\s*|\[\s*(?:'([^']*)'|"([^"]*)"|(\d+)|([\w$.]+))\s*\]\s*/y;

/** A property path, as the Binder API takes one in place of an expression. */
export interface PropertyPath {
  read(): unknown;
  target: SaveTarget;
}

/** Reads `vm.items[0].name` or `vmsgs[box]`. Anything more needs the compiler, or a function. */
export function propertyPath(component: Component, path: string): PropertyPath {
  const [head = '', name] = /^\s*([\w$]+)\s*/.exec(path) ?? [];
  const keys: (() => unknown)[] = [];
  for (let index = head.length; !name || index < path.length; index = STEP.lastIndex) {
    STEP.lastIndex = index;
    const [found, dotted, single, double, digits, inner] = (name && STEP.exec(path)) || [];
    if (!found) throw uiError(`"${path}" is not a property path. For anything else, give a function.`);
    keys.push(
      inner ? propertyPath(component, inner).read : () => dotted ?? single ?? double ?? Number(digits),
    );
  }
  const scope = (): Scope => new Scope((component.page ?? currentPage())!);
  const follow = (steps: typeof keys): unknown =>
    get(name === 'self' ? component : lookup(scope(), component, name), ...steps.map((key) => key()));
  return {
    read: () => follow(keys) ?? null,
    target: () =>
      keys.length ? [follow(keys.slice(0, -1)), keys.at(-1)!()] : variable(scope(), component, name),
  };
}
