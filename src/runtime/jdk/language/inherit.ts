import type { Class, Dynamic } from './types.js';

function ifDefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * The base for a class whose superclass imports it, and may therefore not be defined yet.
 * In that case it gives a link, which joins the superclass when it is first used.
 */
export function inherit<Base extends Class>(superclass: () => Base): Base {
  const ready = ifDefined(superclass);
  if (ready) return ready;
  const join = (): Dynamic => {
    const base = ifDefined(superclass);
    if (base) Object.setPrototypeOf(Object.setPrototypeOf(Link, base).prototype, base.prototype);
    return base;
  };
  const waiting = new Proxy(Object, {
    construct: (_, args, target) => Reflect.construct(join(), args, target),
    get: (stand, key) => Reflect.get(key === 'prototype' ? stand : (join() ?? stand), key),
  });
  class Link extends waiting {}
  return Link as Dynamic;
}
