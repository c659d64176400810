import { afterDraw } from '../core/batch.js';
import type { Component } from '../core/component.js';
import { browserVersions } from '../environment/request.js';
import { excuseEngineScripts } from './engine.js';
import { findWidget } from './widget.js';

/** Gives client code the common parts of `zk` and `zAu`. */
export function installClientGlobals(): void {
  if ('zk' in globalThis) return;
  excuseEngineScripts();
  class ClientEvent {
    constructor(
      readonly target: { fire(name: string, data: unknown): void } & Component,
      readonly name: string,
      readonly data: unknown,
    ) {}
  }
  const later = (...args: unknown[]): void =>
    afterDraw(args.find((arg) => typeof arg === 'function') as () => void);
  const zk = {
    ...Object.fromEntries(browserVersions()),
    $: findWidget,
    Widget: { $: findWidget },
    Event: ClientEvent,
    afterMount: later,
    afterLoad: later,
    log: console.log,
    error: console.error,
    /** Replaces members of `target`, and keeps the old ones in `backup`. */
    override(
      target: Record<string, unknown>,
      backup: Record<string, unknown>,
      members: Record<string, unknown>,
    ): void {
      for (const name of Object.keys(members)) backup[name] = target[name];
      Object.assign(target, members);
    },
  };
  const zAu = {
    processing: (): boolean => false,
    send: (event: ClientEvent): void => event.target.fire(event.name, event.data),
  };
  Object.assign(globalThis, { zk, zAu });
}

/** Makes a script's top-level declarations, given as accessors, global as they would be in a classic script. */
export function publishGlobals(declarations: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(declarations))) {
    Reflect.defineProperty(globalThis, name, descriptor);
  }
}

/** Lets strict code assign to globals that it never declared. */
export function allowGlobals(...names: string[]): void {
  for (const name of names) if (!(name in globalThis)) Reflect.set(globalThis, name, undefined);
}

/** A value from `${…}` where script has code: JSON text is read as data, and nothing is ever run. */
export function asScriptValue(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}
