import { waitFor } from '../core/loading.js';
import type { Component } from '../core/component.js';
import { execute, order } from '../core/execution.js';
import type { Page } from '../core/page.js';
import { scopes } from '../core/scopes.js';
import { step } from './build-step.js';
import { componentsOf, type Arguments, type Scope } from './scope.js';

/** Prepares a page before its components are built. The page waits for a promise from `doInit`. */
export interface Initiator {
  doInit(page: Page, args: Map<string, unknown>): unknown;
  doAfterCompose?(page: Page, roots: Component[]): unknown;
  /** Returns true to swallow the error. */
  doCatch?(error: unknown): boolean;
  doFinally?(): void;
}

/** An initiator whose subclasses define only the steps that they need. */
export class GenericInitiator implements Initiator {
  doInit(_page: Page, _args: Map<string, unknown>): unknown {
    return undefined;
  }

  doAfterCompose(_page: Page, _roots: Component[]): unknown {
    return undefined;
  }

  doCatch(_error: unknown): boolean {
    return false;
  }

  doFinally(): void {}
}

export type Initiation = () => readonly [Initiator | null, Arguments];

/** `<?init?>`: runs the initiators in order, then builds the content, unless one of them redirected. */
export function initiate(
  scope: Scope,
  root: Component,
  initiations: readonly Initiation[],
  content: (scope: Scope) => void,
): void {
  const { page } = scope;
  const started: Initiator[] = [];
  const waiting = [...initiations];
  const redirects = scopes.redirects;

  const proceed = (scope: Scope): Promise<unknown> | undefined => {
    for (let next; (next = waiting.shift());) {
      const [initiator, args] = step(next) ?? [null, {}];
      if (initiator) started.push(initiator);
      const result = step(() => initiator?.doInit(page, new Map(Object.entries(args))));
      if (result instanceof Promise) return result;
    }
    if (scopes.redirects !== redirects) return undefined;
    content(scope);
    for (const initiator of started)
      order.step(() => waitFor(page, initiator.doAfterCompose?.(page, componentsOf(scope.parts))));
    return undefined;
  };

  const guarded = (stage: () => Promise<unknown> | undefined): void => {
    let pending: Promise<unknown> | undefined;
    try {
      pending = stage();
    } catch (error) {
      if (!started.some((initiator) => initiator.doCatch?.(error))) throw error;
    } finally {
      if (!pending) for (const initiator of started) initiator.doFinally?.();
    }
    const resume = (): void => {
      if (page.page)
        execute(() => scope.build(root, scope.before, (later) => guarded(() => proceed(later))), page);
    };
    const fail = (error: unknown): void =>
      guarded(() => {
        throw error;
      });
    if (!pending || !order.isHeld?.()) return waitFor(page, pending?.then(resume, fail));
    // Where Java waits, the page goes on in the same sequence, for which the code that creates it waits.
    let isReady = false;
    const ready = pending.then(() => (isReady = true), fail);
    waitFor(page, ready);
    order.step(() => {
      if (!isReady) throw ready.then(() => pending);
      guarded(() => proceed(scope));
    });
  };
  guarded(() => proceed(scope));
}
