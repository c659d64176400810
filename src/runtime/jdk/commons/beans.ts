/* Copying the properties of one bean to another. */
import { variadic } from '../lang/format.js';
import { IllegalArgumentException } from '../language/exceptions.js';
import { classOf } from '../lang/class.js';
import type { Dynamic } from '../language/types.js';

interface Accessors {
  get?: (bean: Dynamic) => unknown;
  set?: (bean: Dynamic, value: unknown) => void;
}

/** Translated Java has a property as a field, as accessors, or as methods where those take a wait or an overload. */
function propertiesOf(bean: object): Map<string, Accessors> {
  if (bean == null) throw new IllegalArgumentException('The bean must not be null');
  const found = new Map<string, Accessors>();
  const add = (name: string, accessors: Accessors): void =>
    void found.set(name, { ...accessors, ...found.get(name) });
  const reader = (name: string): Accessors => ({ get: (own) => own[name] });
  const writer = (name: string): Accessors => ({ set: (own, value) => void (own[name] = value) });
  for (let link = bean; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const [name, { get, set, value }] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      const [, verb, first, rest] = /^(get|is|set)([A-Z])(\w*)$/.exec(name) ?? [];
      if (/^[_$]/.test(name)) continue;
      if (link === bean || get) add(name, reader(name));
      if (link === bean || set) add(name, writer(name));
      if (link === bean || !verb || typeof value !== 'function') continue;
      if (verb === 'set') add(first.toLowerCase() + rest, { set: (own, given) => own[name](given) });
      else if (!value.length) add(first.toLowerCase() + rest, { get: (own) => own[name]() });
    }
  }
  return found;
}

/** Declared types are gone, so two values that are there must at least be of one kind. */
function fits(value: unknown, old: unknown): boolean {
  const kindOf = (each: unknown): string =>
    /\.(?:Integer|Long|Double)$/.test(classOf(each).name) ? 'number' : typeof each;
  return value == null || old == null || kindOf(value) === kindOf(old);
}

function copy(source: object, target: object, ignored: readonly string[] = []): void {
  const readable = propertiesOf(source);
  for (const [name, { get, set }] of propertiesOf(target)) {
    const read = readable.get(name)?.get;
    if (!set || !read || ignored.includes(name)) continue;
    const value = read(source);
    if (fits(value, get?.(target))) set(target, value);
  }
}

/** Spring's, which takes the source first. */
export class SpringBeanUtils {
  static copyProperties(source: Dynamic, target: Dynamic, ...ignored: (string | string[])[]): void {
    copy(source, target, variadic(ignored));
  }
}

/** `PropertyUtils` of Commons BeanUtils, which takes the target first. */
export class PropertyUtils {
  static copyProperties(target: Dynamic, source: Dynamic): void {
    copy(source, target);
  }

  static getProperty(bean: Dynamic, path: string): Dynamic {
    return path.split('.').reduce((holder, name) => {
      const read = propertiesOf(holder).get(name)?.get;
      if (!read) throw new IllegalArgumentException(`${classOf(holder).name} has no property "${name}"`);
      return read(holder);
    }, bean);
  }
}

export class BeanUtils {
  static copyProperties(target: Dynamic, source: Dynamic): void {
    copy(source, target);
  }

  static cloneBean(bean: Dynamic): Dynamic {
    const made = new bean.constructor();
    copy(bean, made);
    return made;
  }
}
