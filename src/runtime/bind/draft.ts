import { get, set } from '../core/bean-properties.js';
import { plain } from '../core/java-text.js';
import { areEqual } from '../model/equality.js';
import { notify } from './refresh.js';

/** What `fxStatus` is to the form `fx`. */
export interface FormStatus {
  /** Whether the form differs from its bean. */
  readonly dirty: boolean;
  readonly origin: unknown;
  /** Forgets what was entered. */
  reset(): void;
  /** Writes what was entered to the bean. */
  submit(): void;
}

type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>;

const drafts = new WeakMap<object, Draft>();

function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

/** Values such as dates, decimals and enum constants are replaced, not edited, so they need no draft. */
function isBean(value: unknown): value is object {
  return (
    value instanceof Object &&
    typeof value === 'object' &&
    !(value instanceof Date) &&
    !(value.constructor as { immutable?: boolean } | undefined)?.immutable &&
    !['drawElement', 'cmp', 'ordinal', 'getElementAt', 'toEpochDay'].some((mark) => mark in value)
  );
}

export function draftOf(proxy: unknown): Draft | undefined {
  return drafts.get(proxy as object);
}

function originOf(value: unknown): unknown {
  return drafts.get(value as object)?.origin ?? value;
}

function mapped(collection: Collection, convert: (item: unknown) => unknown): Collection {
  if (collection instanceof Map) return new Map([...collection].map(([key, item]) => [key, convert(item)]));
  return collection instanceof Set ? new Set([...collection].map(convert)) : Array.from(collection, convert);
}

function unwrapped(value: unknown): unknown {
  return isCollection(value) ? mapped(value, originOf) : originOf(value);
}

function isSame(a: unknown, b: unknown): boolean {
  if (!isCollection(a) || !isCollection(b)) return areEqual(a ?? '', b ?? '');
  const [first, second] = [a, b].map((each) => (each instanceof Map ? [...each].flat() : [...each]));
  return first.length === second.length && first.every((item, index) => areEqual(item, second[index]));
}

/** Puts the content of `source` into `target`, which others may hold on to. */
function refill(target: Collection, source: Collection): void {
  if (Array.isArray(target)) target.splice(0, target.length, ...source);
  else {
    target.clear();
    for (const item of source) {
      if (target instanceof Set) target.add(item);
      else target.set(...(item as [unknown, unknown]));
    }
  }
}

/** What `fx.resetIntValue` and its like give, to empty an input after a command. */
const RESET = /^reset(?:(EmptyString)|(Null)|(Boolean)|(Char)|Byte|Short|Int|Long|Float|Double)Value$/;

/** These say which bean it is, so a form answers as its bean does. */
const IDENTITY = new Set(['equals', 'hashCode', 'compareTo', 'toString', 'valueOf']);

function accessorOf(bean: unknown, key: string): PropertyDescriptor | undefined {
  if (!(bean instanceof Object)) return undefined;
  return Object.getOwnPropertyDescriptor(bean, key) ?? accessorOf(Object.getPrototypeOf(bean), key);
}

/** Whether a property has a getter and no setter. */
function isComputed(bean: unknown, key: string): boolean {
  if (!(bean instanceof Object)) return false;
  const name = key.charAt(0).toUpperCase() + key.slice(1);
  const own = accessorOf(bean, key);
  const hasGetter = own ? !!own.get : `get${name}` in bean || `is${name}` in bean;
  return hasGetter && !own?.set && !(`set${name}` in bean);
}

/** The edits to one bean, with those to the beans and collections that it holds. */
export class Draft {
  readonly proxy: object;
  readonly status: FormStatus;
  /** What was written, and the copies of collections that were read. */
  readonly #values = new Map<string, unknown>();
  readonly #read = new Set<string>();
  readonly #nested = new Map<object, Draft>();
  /** What ZK's `Form` and `FormProxyObject` add to the bean. */
  readonly #ownMembers: Record<string, unknown>;

  /** `owner` is an object of the application that stands for the form too. */
  constructor(
    public origin: unknown,
    owner?: object,
  ) {
    const bean = (): object => Object(this.origin);
    this.proxy = new Proxy(
      {},
      {
        get: (_, key) => (typeof key === 'string' ? this.#get(key) : Reflect.get(bean(), key)),
        set: (_, key, value) => !!this.#values.set(this.#propertyFor(String(key)), value),
        has: (_, key) => key in bean() || key in this.#ownMembers || this.#values.has(key as string),
        getPrototypeOf: () => Object.getPrototypeOf(bean()),
      },
    );
    drafts.set(this.proxy, this);
    if (owner) drafts.set(owner, this);
    const isDirty = (): boolean => this.#isDirty();
    const currentOrigin = (): unknown => this.origin;
    this.status = {
      get dirty() {
        return isDirty();
      },
      get origin() {
        return currentOrigin();
      },
      reset: () => {
        this.load(this.origin);
        notify(this.proxy, '*');
      },
      submit: () => this.saveTo(this.origin),
    };
    this.#ownMembers = Object.assign(Object.create(null), {
      formStatus: this.status,
      isFormDirty: isDirty,
      getOriginObject: currentOrigin,
      resetFromOrigin: this.status.reset,
      submitToOrigin: this.status.submit,
    });
  }

  load(origin: unknown): void {
    this.origin = origin;
    this.#values.clear();
    this.#nested.clear();
  }

  proxies(): object[] {
    return [this.proxy, ...[...this.#nested.values()].flatMap((draft) => draft.proxies())];
  }

  /** The properties that bindings use, with their values in the form. */
  fields(): [string, unknown][] {
    return [...new Set([...this.#read, ...this.#values.keys()])].map((key) => [key, this.#get(key) ?? null]);
  }

  saveTo(bean: unknown): void {
    for (const draft of this.#nested.values()) draft.saveTo(draft.origin);
    const edits = bean === this.origin ? this.#changes() : this.fields();
    for (const [key, value] of edits) {
      const [old, now] = [get(bean, key), unwrapped(value)];
      if (isCollection(old) && isCollection(now)) refill(old, now);
      else if (!isComputed(bean, key)) set(bean, key, now);
    }
    // What went to another object is still an edit of the origin, and stays in the form.
    if (bean === this.origin) this.#values.clear();
  }

  /** Translated Java keeps the value of the property `x` in the field `_x`. */
  #propertyFor(key: string): string {
    return key.startsWith('_') && accessorOf(this.origin, key.slice(1))?.set ? key.slice(1) : key;
  }

  #get(name: string): unknown {
    const key = this.#propertyFor(name);
    const { origin } = this;
    if (this.#values.has(key)) return this.#values.get(key);
    if (key in this.#ownMembers) return this.#ownMembers[key];
    if (key === 'constructor') return origin?.constructor;
    const [isReset, text, none, flag, char] = RESET.exec(key) ?? [];
    if (isReset) return text ? '' : none ? null : flag ? false : char ? '\0' : 0;
    if (origin == null) {
      // Null, unlike undefined, keeps the reader from going on to look for a getter.
      if (/^(?:get|set|is)[A-Z]/.test(key)) return undefined;
      this.#read.add(key);
      return null;
    }
    const member = origin instanceof Map ? undefined : accessorOf(origin, key);
    if (typeof member?.value === 'function') return this.#method(key, member.value);
    const isDerived = !(origin instanceof Map) && isComputed(origin, key);
    const value = plain(isDerived ? this.#derive(key) : get(origin, key));
    if (!key.startsWith('_') && (value !== null || key in Object(origin))) this.#read.add(key);
    if (value === null && !member) return undefined;
    if (isDerived && this.#holds(value)) return value;
    if (!isCollection(value)) return this.#wrap(value);
    const copy = mapped(value, (item) => this.#wrap(item));
    // What a getter works out anew is no edit, and must not be kept.
    if (!isDerived || value === get(origin, key)) this.#values.set(key, copy);
    return copy;
  }

  /** A property without a setter is worked out from what the form holds. */
  #derive(key: string): unknown {
    const name = key.charAt(0).toUpperCase() + key.slice(1);
    const bean = Object(this.origin);
    return this.#run(accessorOf(bean, key)?.get ?? bean[`get${name}`] ?? bean[`is${name}`], []);
  }

  #holds(value: unknown): boolean {
    return [...this.#values.values()].includes(value);
  }

  /** A getter or setter method reads or edits one property. Any other works on the form. */
  #method(name: string, method: (...args: unknown[]) => unknown): unknown {
    const [, verb, first, rest] = /^(get|is|set)([A-Z])(.*)/.exec(name) ?? [];
    return (...args: unknown[]) => {
      if (verb === 'set' && args.length === 1)
        return void this.#values.set(first.toLowerCase() + rest, args[0]);
      if (verb && !args.length) return this.#get(first.toLowerCase() + rest);
      return IDENTITY.has(name) ? method.apply(this.origin, args.map(originOf)) : this.#run(method, args);
    };
  }

  /** No proxy can stand in for `#private` fields or a built-in object, so code that needs those runs on the bean. */
  #run(method: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    try {
      return method.apply(this.proxy, args);
    } catch (error) {
      if (!(error instanceof TypeError && /private|receiver/i.test(error.message))) throw error;
      return method.apply(this.origin, args.map(originOf));
    }
  }

  #wrap(value: unknown): unknown {
    if (!isBean(value) || isCollection(value) || drafts.has(value)) return value;
    if (!this.#nested.has(value)) this.#nested.set(value, new Draft(value));
    return this.#nested.get(value)!.proxy;
  }

  #changes(): [string, unknown][] {
    return [...this.#values].filter(
      ([key, value]) => !isSame(plain(get(this.origin, key)), unwrapped(value)),
    );
  }

  #isDirty(): boolean {
    return this.#changes().length > 0 || [...this.#nested.values()].some((draft) => draft.#isDirty());
  }
}
