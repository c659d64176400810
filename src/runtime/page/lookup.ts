import type { Component } from '../core/component.js';
import { scopes } from '../core/scopes.js';
import type { Scope } from './scope.js';

/** The variables that zscript declared, by ID space. */
export const scriptVariables = new WeakMap<Component, Record<string, unknown>>();

/** The innermost ID space whose scripts declared `name`. */
export function declaringSpace(
  scope: Scope,
  self: Component,
  name: string,
): Record<string, unknown> | undefined {
  for (let space = self.spaceOwner ?? scope.page; ; space = space.holder?.spaceOwner ?? scope.page) {
    const variables = scriptVariables.get(space);
    if (variables && name in variables) return variables;
    if (space === scope.page) return undefined;
  }
}

/** Asks the page's variable resolvers, the last declared first, and then the system's. */
export function resolveVariable(page: Scope['page'] | null, name: string): unknown {
  for (const resolver of [...scopes.resolvers, ...(page?.resolvers ?? [])].reverse()) {
    const value = resolver.resolveVariable(name);
    if (value != null) return value;
  }
  return undefined;
}

/** An attribute or a fellow, from `self` outwards, then the wider scopes. */
export function attributeOrFellow(self: Component, name: string, page = self.page): unknown {
  for (let outer: Component | null = self; outer; outer = outer.holder ?? (outer === page ? null : page)) {
    if (outer.hasAttribute(name)) return outer.getAttribute(name);
    const fellow = outer.isIdSpace && outer.getFellowIfAny(name);
    if (fellow) return fellow;
  }
  return [scopes.request, scopes.desktop, scopes.session(), scopes.application]
    .find((each) => each?.has(name))
    ?.get(name);
}

/** What a name in EL or zscript stands for, in ZK's order. Undefined if there is no such name. */
export function lookup(scope: Scope, self: Component, name: string): unknown {
  if (name in Object.prototype) return undefined;
  if (name in scope.variables) return scope.variables[name];
  const declared = declaringSpace(scope, self, name);
  if (declared) return declared[name] ?? null;
  const found = attributeOrFellow(self, name, scope.page);
  return found === undefined ? resolveVariable(scope.page, name) : found;
}
