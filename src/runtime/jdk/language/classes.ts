import { plain } from '../../core/java-text.js';
import { present } from './exceptions.js';
import { invoke } from './invoke.js';
import type { Class, Dynamic } from './types.js';

const implementers = /* @__PURE__ */ new WeakMap<object, Set<unknown>>();

/** The interface that each default method comes from. */
const defaultMethods = /* @__PURE__ */ new WeakMap<object, Class>();

/** A default method gives way to a class's method, and to that of an interface which extends its own. */
function isOpenTo(prototype: object, name: string, contract: Class): boolean {
  for (let link = prototype; link; link = Object.getPrototypeOf(link)) {
    const member = Object.getOwnPropertyDescriptor(link, name);
    if (!member) continue;
    const source = defaultMethods.get(member.value ?? member.get ?? member.set);
    return source !== undefined && implementers.get(contract.prototype)?.has(source) === true;
  }
  return true;
}

/** Records that a class implements interfaces, and gives it their default methods. */
export function implement(type: Class, ...interfaces: Class[]): void {
  if (implementers.has(type.prototype)) return;
  const all = new Set<unknown>(interfaces);
  for (const contract of interfaces) {
    for (const inherited of implementers.get(contract.prototype) ?? []) all.add(inherited);
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(contract.prototype))) {
      if (isOpenTo(type.prototype, name, contract)) {
        Object.defineProperty(type.prototype, name, member);
        for (const part of [member.value, member.get, member.set])
          if (part && !defaultMethods.has(part)) defaultMethods.set(part, contract);
      }
    }
  }
  implementers.set(type.prototype, all);
}

/** `instanceof` for an interface. */
export function implementsInterface(value: unknown, contract: Class): boolean {
  for (let link = value; link != null; link = Object.getPrototypeOf(link)) {
    if (implementers.get(link as object)?.has(contract)) return true;
  }
  return typeof contract === 'function' && value instanceof contract;
}

/** A lambda as an instance of one of the project's interfaces, whose method may have become an accessor. */
export function functional<T>(
  contract: Class<T>,
  name: string,
  body: Dynamic,
  kind: 'value' | 'get' | 'set' = 'value',
): T {
  return Object.create(contract.prototype, { [name]: { [kind]: body } });
}

const uninitialized = /* @__PURE__ */ new WeakMap<object, () => void>();

/** Runs the static initialisers of a class and of those above it, unless that has begun. */
export function initialize(type: object): void {
  if (type === Function.prototype) return;
  const start = uninitialized.get(type);
  uninitialized.delete(type);
  initialize(Object.getPrototypeOf(type) ?? Function.prototype);
  start?.();
}

/** Puts off a class's static initialisers until it is first used, which lets classes refer to each other. */
export function initializeOnUse(type: Dynamic, defaults: Record<string, unknown>, steps: () => void): void {
  let hasFields = false;
  const define = (): void => {
    for (const [name, value] of hasFields ? [] : Object.entries(defaults))
      Object.defineProperty(type, name, { value, writable: true, enumerable: true });
    hasFields = true;
  };
  uninitialized.set(type, () => {
    define();
    steps();
  });
  const start = (): void => {
    define();
    initialize(type);
  };
  for (const name of Object.keys(defaults)) {
    Object.defineProperty(type, name, {
      configurable: true,
      get() {
        start();
        return type[name];
      },
      set(value) {
        start();
        type[name] = value;
      },
    });
  }
}

/** Makes setters convert what a page or a binding gives them, as ZK does by their parameter's type. */
export function convertOnSet(type: Class, conversions: Record<string, (value: unknown) => unknown>): void {
  for (const [name, convert] of Object.entries(conversions)) {
    const { set } = Object.getOwnPropertyDescriptor(type.prototype, name)!;
    Object.defineProperty(type.prototype, name, {
      set(value) {
        set!.call(this, convert(value));
      },
    });
  }
}

/** `Object.clone`: a shallow copy. */
export function copyOf<T extends object>(source: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(source)), source);
}

/** `new Object()`. */
export function newObject(): Dynamic {
  return {};
}

/** Sets what the arguments of a component's Java constructor stand for. */
export function configure<T extends object>(
  component: T,
  { children, ...properties }: Record<string, Dynamic>,
): T {
  for (const child of children ?? []) invoke(component, 'appendChild', child);
  for (const [name, value] of Object.entries(properties))
    if (value != null) Reflect.set(component, name, plain(value));
  return component;
}

let outer: unknown;

/** Makes an instance of an inner class, which takes `instance` from `enclosing`. */
export function within<T>(instance: unknown, create: () => T): T {
  const before = outer;
  outer = instance;
  try {
    return create();
  } finally {
    outer = before;
  }
}

export function enclosing(): Dynamic {
  return outer;
}

/** Reads an accessor as the class above `type` has it. */
export function readSuper(target: object, type: Dynamic, name: string): Dynamic {
  return Reflect.get(Object.getPrototypeOf(type.prototype), name, target);
}

export function writeSuper(target: object, type: Dynamic, name: string, value: unknown): void {
  Reflect.set(Object.getPrototypeOf(type.prototype), name, value, target);
}

/** `super.getX()` or `super.setX(value)`, where the base class has an accessor. */
export function invokeSuper(target: object, base: Class, name: string, ...args: unknown[]): Dynamic {
  const view = new Proxy(base.prototype, {
    get: (prototype, key) => Reflect.get(prototype, key, target),
    set: (prototype, key, value) => Reflect.set(prototype, key, value, target),
  });
  return invoke(view, name, ...args);
}

/** Gives fields their default values for the time before their own class's constructor has run. */
export function defaults(type: Class, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(type.prototype, name, { value, writable: true, configurable: true });
}

/** `receiver::method`, whose receiver is evaluated once. */
export function bound<T, F>(target: T, make: (target: T) => F): F {
  return make(present(target));
}

/** What a field holds before its own class's constructor has run. */
export function assignedEarly(instance: object, name: string): Dynamic {
  return Reflect.get(instance, name);
}

/** Gives `value`. Naming its classes makes a page load them, which an object from the session needs. */
export function revived(value: unknown, ..._classes: unknown[]): Dynamic {
  return value;
}
