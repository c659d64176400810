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

/** The edits to one bean, with those to the beans and collections that it holds. */
export class Draft {
  readonly proxy: object;
  readonly status: FormStatus;
  /** What was written, and the copies of collections that were read. */
  readonly #values = new Map<string, unknown>();
  readonly #read = new Set<string>();
  readonly #nested = new Map<object, Draft>();

  constructor(public origin: unknown) {
    const bean = (): object => Object(this.origin);
    this.proxy = new Proxy(
      {},
      {
        get: (_, key) => (typeof key === 'string' ? this.#get(key) : Reflect.get(bean(), key)),
        set: (_, key, value) => !!this.#values.set(String(key), value),
        has: (_, key) => key in bean() || this.#values.has(key as string),
        getPrototypeOf: () => Object.getPrototypeOf(bean()),
      },
    );
    drafts.set(this.proxy, this);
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
      else set(bean, key, now);
    }
    // What went to another object is still an edit of the origin, and stays in the form.
    if (bean === this.origin) this.#values.clear();
  }

  #get(key: string): unknown {
    if (this.#values.has(key)) return this.#values.get(key);
    if (key === 'formStatus') return this.status;
    if (this.origin == null || key === 'constructor') return this.origin?.constructor;
    const member: unknown = this.origin instanceof Map ? undefined : Reflect.get(Object(this.origin), key);
    if (typeof member === 'function') return this.#method(key, member as (...args: unknown[]) => unknown);
    const value = plain(get(this.origin, key));
    if (value !== null || key in Object(this.origin)) this.#read.add(key);
    if (!isCollection(value)) return value === null && member === undefined ? undefined : this.#wrap(value);
    return this.#values
      .set(
        key,
        mapped(value, (item) => this.#wrap(item)),
      )
      .get(key);
  }

  /** A getter or setter method edits the form. Any other runs on the bean, as it may use private fields. */
  #method(name: string, method: (...args: unknown[]) => unknown): unknown {
    const [, verb, first, rest] = /^(get|is|set)([A-Z])(.*)/.exec(name) ?? [];
    return (...args: unknown[]) => {
      if (verb === 'set' && args.length === 1)
        return void this.#values.set(first.toLowerCase() + rest, args[0]);
      return verb && !args.length
        ? this.#get(first.toLowerCase() + rest)
        : method.apply(this.origin, args.map(originOf));
    };
  }

  #wrap(value: unknown): unknown {
    if (!isBean(value) || isCollection(value)) return value;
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
