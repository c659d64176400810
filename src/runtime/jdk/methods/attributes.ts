import { IllegalArgumentException } from '../language/exceptions.js';
import { invoke } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { scopes } from '../../core/scopes.js';

/** The attributes that one of `Component`'s `…_SCOPE` numbers stands for. */
function attributesIn(component: Dynamic, scope: number): Map<string, unknown> {
  const owners = [component, component.spaceOwner ?? component.page, component.page];
  const shared = [scopes.desktop, scopes.session(), scopes.application, scopes.request];
  const found = scope < owners.length ? owners[scope]?.attributes : shared[scope - owners.length];
  if (!found) throw new IllegalArgumentException(`The component has no scope ${scope}`);
  return found;
}

/** The component whose attribute a change that recurses is meant for. */
function definer(component: Dynamic, name: string): Dynamic {
  for (let link = component; link; link = link.holder) if (link.hasAttribute(name)) return link;
  return component;
}

/** Whether a call on a component has a last argument that says where the attribute is. */
function isScoped(target: Dynamic, where: unknown): boolean {
  return where !== undefined && typeof target?.drawElement === 'function';
}

function holderOf(component: Dynamic, name: string, where: unknown): Map<string, unknown> {
  return typeof where === 'number'
    ? attributesIn(component, where)
    : (where ? definer(component, name) : component).attributes;
}

export function getAttribute(target: unknown, ...args: Dynamic[]): Dynamic {
  const [name, where] = args;
  return isScoped(target, where)
    ? (holderOf(target, name, where).get(name) ?? null)
    : invoke(target, 'getAttribute', ...args);
}

export function setAttribute(target: unknown, ...args: Dynamic[]): Dynamic {
  const [name, value, where] = args;
  if (!isScoped(target, where)) return invoke(target, 'setAttribute', ...args);
  const old = getAttribute(target, name, where);
  holderOf(target, name, where).set(name, value);
  return old;
}

export function removeAttribute(target: unknown, ...args: Dynamic[]): Dynamic {
  const [name, where] = args;
  if (!isScoped(target, where)) return invoke(target, 'removeAttribute', ...args);
  const old = getAttribute(target, name, where);
  holderOf(target, name, where).delete(name);
  return old;
}

export function getAttributes(target: unknown, ...args: Dynamic[]): Dynamic {
  return isScoped(target, args[0]) ? attributesIn(target, args[0]) : invoke(target, 'getAttributes', ...args);
}

export function hasAttribute(target: unknown, ...args: Dynamic[]): Dynamic {
  const [name, where] = args;
  return isScoped(target, where)
    ? holderOf(target, name, where).has(name)
    : invoke(target, 'hasAttribute', ...args);
}
