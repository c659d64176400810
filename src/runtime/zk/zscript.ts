import { waitFor } from '../core/loading.js';
import type { Untyped } from '../core/untyped.js';
import { step } from '../page/build-step.js';
import { locateError } from '../page/locate.js';
import { declaringSpace, lookup, scriptVariables } from '../page/lookup.js';
import type { Scope } from '../page/scope.js';
import type { Component } from '../core/component.js';
import type { Event } from '../core/event.js';
import type { Page } from '../core/page.js';
import * as implicitObjects from './implicit-objects.js';

/** The types of the implicit objects. */
export type ImplicitNames = {
  [Name in keyof typeof implicitObjects]: ReturnType<
    (typeof implicitObjects)[Name extends 'param' ? 'paramValues' : Name]
  >;
} & {
  arg: Map<string, Untyped>;
};

type Body = (script: ScriptScope) => unknown;

/** After listeners with a priority of 1000 or more and before the others, as in ZK. */
const HANDLER_PRIORITY = 999.5;

/** Implicit objects that ZK's scripts do not have, so that a component with such an id comes first. */
const ONLY_IN_EL = ['cookie', 'header', 'headerValues', 'labels', 'paramValues'];

/** The names that one run of a `<zscript>` or a handler sees. Its variables live in the ID space of `self`. */
export class ScriptScope {
  constructor(
    readonly scope: Scope,
    readonly self: Component,
    readonly event: Event | null = null,
  ) {}

  /** Undefined if there is no such name. */
  get(name: string): unknown {
    const { scope, self } = this;
    if (name === 'self') return self;
    if (name === 'event' && this.event) return this.event;
    const isFellow = ONLY_IN_EL.includes(name) && self.getFellowIfAny(name, true);
    if (!isFellow && !declaringSpace(scope, self, name)) {
      if (name === 'arg') return new Map(Object.entries(scope.arg));
      if (name === 'param') return implicitObjects.paramValues(scope);
      if (Object.hasOwn(implicitObjects, name)) return Reflect.get(implicitObjects, name)(scope, self);
    }
    return lookup(scope, self, name);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  declare(name: string, value: unknown): void {
    Object.defineProperty(this.#variables(), name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }

  /** Assigns the variable where it was declared, or else declares it. */
  set(name: string, value: unknown): void {
    (declaringSpace(this.scope, this.self, name) ?? this.#variables())[name] = value;
  }

  /** Shares a block's own variables, given as accessors, with EL and other scripts. */
  publish(variables: object): void {
    Object.defineProperties(this.#variables(), Object.getOwnPropertyDescriptors(variables));
  }

  /** The names as properties, for TypeScript and JavaScript. The browser's globals come last. */
  names<Known = object, Used extends string = string>(): Known & Record<Exclude<Used, keyof Known>, Untyped> {
    const handler: ProxyHandler<object> = {
      get: (_, name: string) => {
        const value = this.get(name);
        if (value !== undefined) return value;
        if (name in globalThis) return Reflect.get(globalThis, name);
        throw new ReferenceError(`There is no variable or component "${name}"`);
      },
      set: (_, name: string, value) => {
        this.set(name, value);
        return true;
      },
    };
    return new Proxy({}, handler) as Known & Record<string, Untyped>;
  }

  #variables(): Record<string, unknown> {
    const space = this.self.spaceOwner ?? this.scope.page;
    if (!scriptVariables.has(space)) scriptVariables.set(space, Object.create(null));
    return scriptVariables.get(space)!;
  }
}

const deferred = new WeakMap<Page, (() => unknown)[]>();

function run(script: ScriptScope, place: string, body: Body): unknown {
  for (const earlier of deferred.get(script.scope.page)?.splice(0) ?? []) earlier();
  const fail = (error: unknown): never => {
    throw locateError(error, place);
  };
  try {
    const result = body(script);
    return result instanceof Promise ? result.catch(fail) : undefined;
  } catch (error) {
    return fail(error);
  }
}

/** A `<zscript>`. */
export function runScript(scope: Scope, self: Component, place: string, body: Body): void {
  waitFor(
    scope.page,
    step(() => run(new ScriptScope(scope, self), place, body)),
  );
}

/** A `<zscript deferred="true">`, which waits for the next script of its page. */
export function deferScript(scope: Scope, self: Component, place: string, body: Body): void {
  const waiting = deferred.get(scope.page) ?? [];
  deferred.set(scope.page, [...waiting, () => runScript(scope, self, place, body)]);
}

/** An attribute such as `onClick`. */
export function handle(scope: Scope, self: Component, name: string, place: string, body: Body): void {
  self.addEventListener(
    name,
    (event) => run(new ScriptScope(scope, self, event), place, body),
    HANDLER_PRIORITY,
  );
}
