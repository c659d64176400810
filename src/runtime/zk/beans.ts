// What Spring would do to make a bean.
import { execution, order } from '../core/execution.js';
import { preparations, prepare, waitFor } from '../core/loading.js';
import { scopes } from '../core/scopes.js';
import { DelegatingVariableResolver, fallbacks, Services } from './services.js';

type Class = abstract new (...args: never[]) => object;

/** The beans that a class takes, by their names. */
export interface Injections {
  readonly fields?: Readonly<Record<string, string>>;
  readonly parameters?: readonly string[];
  /** The setters to call with beans, and then the methods that start the bean. */
  readonly calls?: readonly (readonly [method: string, beans: readonly string[]])[];
  /** Given where making the bean waits for a back end. It runs `make`, and resolves when all of that is over. */
  readonly waits?: (make: () => unknown) => Promise<unknown>;
}

const injections = /* @__PURE__ */ new WeakMap<object, Injections>();

/** Says what a class takes. A field gets its bean when it is first read, which lets beans name each other. */
export function inject(type: Class, given: Injections): void {
  injections.set(type, given);
  for (const [field, name] of Object.entries(given.fields ?? {})) {
    const keep = (holder: object, value: unknown): unknown =>
      Reflect.get(Object.defineProperty(holder, field, { value, writable: true, configurable: true }), field);
    Object.defineProperty(type.prototype, field, {
      get() {
        return keep(this, Services.get(name));
      },
      set(value) {
        keep(this, value);
      },
    });
  }
}

function start(instance: object, type: object): void {
  if (type === Function.prototype) return;
  start(instance, Object.getPrototypeOf(type));
  const { fields = {}, calls = [] } = injections.get(type) ?? {};
  // A bean that this one takes may itself have to wait before it can be used.
  if (calls.length > 0)
    for (const field of Object.keys(fields)) order.step(() => Reflect.get(instance, field));
  for (const [name, beans] of calls) {
    const args = beans.map((bean) => Services.get(bean));
    order.step(() => {
      const method: unknown = Reflect.get(instance, name);
      if (typeof method === 'function') waitFor(execution.page, Reflect.apply(method, instance, args));
      else Reflect.set(instance, name[3].toLowerCase() + name.slice(4), args[0]);
    });
  }
}

const singletons = /* @__PURE__ */ new Map<string, unknown>();

/** Makes a bean of the project known as `name`, unless `Services` has one of that name. */
export function provideBean(
  name: string,
  ownName: string,
  type: () => Class,
  scope: 'singleton' | 'prototype' | 'session',
): void {
  if (!fallbacks.size) scopes.resolvers.unshift(new DelegatingVariableResolver());
  fallbacks.set(name, () => {
    const store = scope === 'prototype' ? new Map() : scope === 'session' ? scopes.session()! : singletons;
    const key = scope === 'session' ? `scopedTarget.${ownName}` : ownName;
    if (!store.has(key)) {
      const args = injections.get(type())?.parameters?.map((bean) => Services.get(bean)) ?? [];
      store.set(key, Reflect.construct(type(), args));
      start(store.get(key), type());
    }
    return store.get(key);
  });
  // Code takes a bean at any time and uses it at once. So one that waits is made before the pages, as at Spring's start.
  if (scope !== 'prototype')
    prepare(Promise.all(preparations).then(() => injections.get(type())?.waits?.(() => Services.get(name))));
}
