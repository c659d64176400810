import { get } from '../core/bean-properties.js';
import type { Component } from '../core/component.js';
import { mounted } from './mount.js';

/** Follows a path of ids such as `inner/deep`, `../a`, `/win/a` or `//pageId/win`. */
export function followPath(from: Component | null, path: string): Component | null {
  // `self.linkedTab` goes on from a component by its properties.
  const [, start, property] = /^(.*\w)\.(\w+)$/.exec(path.trim()) ?? [];
  if (property) return get(followPath(from, start), property) as Component | null;
  const segments = path.trim().split('/');
  let current = from;
  if (path.startsWith('//')) {
    const [, , id] = segments.splice(0, 3);
    current = [...mounted.keys()].find((page) => page.id === id) ?? from?.page ?? null;
  } else if (path.startsWith('/')) current = from?.page ?? null;
  for (const segment of segments) {
    if (segment === '..') current = current?.spaceOwner?.holder?.spaceOwner ?? null;
    else if (segment && segment !== '.' && segment !== 'self')
      current = current?.getFellowIfAny(segment, current === from) ?? null;
  }
  return current;
}
