import { double, plain } from '../../core/java-text.js';
import { NULL_WHEN_EMPTY, orNull } from '../zk/null-texts.js';
import type { Dynamic } from './types.js';

/** Accessors whose natural name is taken by a method. */
const RENAMED: Record<string, string> = { class: 'sclass', focus: 'focused', open: 'opened', sort: 'sortBy' };

function accessorOf(target: Dynamic, capitalized: string): string | undefined {
  const name = capitalized[0].toLowerCase() + capitalized.slice(1);
  return [RENAMED[name], name, capitalized, name.toLowerCase()].find((key) => key && key in Object(target));
}

function typed(target: Dynamic, name: string, value: unknown): Dynamic {
  const type = typeof target === 'function' ? target : target.constructor;
  return typeof value === 'number' && type?.doubles?.includes(name) ? double(value) : (value ?? null);
}

/** Fails as Java does when a member of null is used. */
export function receiver(target: unknown, member: string): void {
  if (target == null) throw new TypeError(`Cannot use ${member} of null`);
}

/** The library's statics, and a translated method that chooses among overloads, must tell `2.0` from `2`. */
function takesBoxes(target: Dynamic, member: { length: number }): boolean {
  const isNamespace = target[Symbol.toStringTag] === 'Module';
  const type = typeof target === 'function' ? target : target.constructor;
  return isNamespace || (type?.className !== undefined && member.length === 0) || type?.takesBoxes === true;
}

/** Calls a method as Java names it: the target's own method, else `getX`, `isX` or `setX` as an accessor. */
export function invoke(target: Dynamic, name: string, ...args: unknown[]): Dynamic {
  receiver(target, `${name}()`);
  // A lambda stands for the one method of its interface.
  if (typeof target === 'function' && !target.prototype) return target(...args) ?? null;
  // A translated method gives way to an accessor of its name by taking a `$`.
  const member = target[`${name}$`] ?? target[name];
  const [, verb, rest] = /^(get|is|set)([A-Z].*)/.exec(name) ?? [];
  const key = verb ? accessorOf(target, rest) : name in Object(target) && name;
  if (typeof member === 'function' && !(verb && key && member.length > args.length)) {
    const given = takesBoxes(target, member) ? args : args.map(plain);
    return typed(target, name, member.apply(target, given));
  }
  if (key && verb === 'set' && args.length === 1) {
    target[key] = plain(args[0]);
    return null;
  }
  if (key && verb !== 'set' && args.length === 0)
    return target.drawElement && NULL_WHEN_EMPTY.has(key)
      ? orNull(target[key])
      : typed(target, key, target[key]);
  throw new TypeError(
    `${target.constructor?.name ?? 'The object'} has no method ${name}() for these arguments`,
  );
}

function fieldOf(target: object, name: string): string | undefined {
  return [RENAMED[name], name, `_${name}`].find((key) => key && key in Object(target));
}

/** `target.name` as BeanShell reads it: a field, else a bean property. */
export function readField(target: Dynamic, name: string): Dynamic {
  receiver(target, name);
  const key = fieldOf(target, name);
  if (key) return typed(target, key, target[key]);
  const capitalized = name[0].toUpperCase() + name.slice(1);
  return invoke(target, `${`is${capitalized}` in Object(target) ? 'is' : 'get'}${capitalized}`);
}

/** `target.name = value` as BeanShell writes it. */
export function writeField<T>(target: Dynamic, name: string, value: T): T {
  receiver(target, name);
  const key = fieldOf(target, name);
  if (key) target[key] = plain(value);
  else invoke(target, `set${name[0].toUpperCase()}${name.slice(1)}`, value);
  return value;
}

/** A lambda, or an object with the one method of a functional interface, as a function. */
export function asFunction(callback: Dynamic, name: string): (...args: Dynamic[]) => Dynamic {
  return typeof callback === 'function' ? callback : (...args) => callFunction(callback, name, ...args);
}

/** Calls the method of a functional interface. Its parameters are generic, so doubles stay boxed. */
export function callFunction(target: Dynamic, name: string, ...args: unknown[]): Dynamic {
  receiver(target, `${name}()`);
  if (typeof target === 'function') return target(...args) ?? null;
  // The interfaces for primitives name their methods after the result.
  const names = [name, ...['Int', 'Long', 'Double'].map((kind) => `${name}As${kind}`)];
  const key = names.find((one) => typeof target[one] === 'function');
  return key ? typed(target, key, target[key](...args)) : invoke(target, name, ...args);
}

/** A Java method of built-in values. On any other target it calls that target's own method. */
export function method<T, R>(
  name: string,
  applies: (target: unknown, name: string) => target is T,
  run: (target: T, ...args: Dynamic[]) => R,
): (target: unknown, ...args: unknown[]) => R {
  return (target, ...args) => (applies(target, name) ? run(target, ...args) : invoke(target, name, ...args));
}
