import { waitFor } from '../../core/loading.js';
import { step } from '../../page/build-step.js';
import { itemsOf } from '../../page/for-each.js';
import type { Scope, Setup } from '../../page/scope.js';
import type { Component } from '../../core/component.js';
import { uiError } from '../../core/errors.js';
import { order } from '../../core/execution.js';
import type { Composer } from '../../page/composer.js';

/** A composer with the simple name of its class, which minifying would lose. */
export type Applied = readonly [composer: unknown, className?: string];

type Body<C> = (component: C, scope: Scope, beforeChildren: () => void) => void;

const watchers = new WeakMap<NonNullable<Scope['around']>, Composer[]>();

function toComposers(value: unknown): Composer[] {
  const isOne = typeof value === 'object' && value && 'doAfterCompose' in value;
  return (isOne ? [value] : itemsOf(value || null)).map((item) => {
    const composer = (typeof item === 'function' ? Reflect.construct(item, []) : item) as Composer;
    if (typeof composer.doAfterCompose === 'function') return composer;
    throw uiError(
      `${typeof item === 'string' ? `"${item}"` : composer.constructor.name} is not a composer: it has no doAfterCompose`,
    );
  });
}

/** Lets EL find the composer as `$composer`, `id$composer` and `id$ClassName`. */
function publish(component: Component, composer: Composer, className: string): void {
  for (const name of ['composer', className]) {
    component.setAttribute(`$${name}`, composer);
    if (component.id) component.setAttribute(`${component.id}$${name}`, composer);
  }
}

function run<C extends Component>(
  scope: Scope,
  parent: Component,
  make: () => C,
  composers: readonly Composer[],
  body: (component: C, beforeChildren: () => void) => void,
): C | undefined {
  try {
    for (const composer of composers) {
      if (composer.doBeforeCompose?.(scope.page, parent === scope.page ? null : parent, {}) === null)
        return undefined;
    }
    const component = scope.addPlainly(parent, make(), (made) => {
      body(made, () => {
        for (const composer of composers)
          order.step(() => step(() => composer.doBeforeComposeChildren?.(made)));
      });
    });
    for (const composer of composers)
      order.step(() =>
        waitFor(
          scope.page,
          step(() => composer.doAfterCompose(component)),
        ),
      );
    return component;
  } catch (error) {
    if (!composers.some((composer) => composer.doCatch?.(error))) throw error;
    return undefined;
  } finally {
    for (const composer of composers) composer.doFinally?.();
  }
}

/** A scope in which `composers` are called for every component. */
function watchedBy(scope: Scope, composers: Composer[]): Scope {
  // Plain elements mark no boundary between attributes and children, so it is taken at the first child.
  const waiting = new WeakMap<Component, () => void>();
  const passBoundary = (component: Component): void => {
    const beforeChildren = waiting.get(component);
    waiting.delete(component);
    beforeChildren?.();
  };
  const around = <C extends Component>(
    inner: Scope,
    parent: Component,
    component: C,
    setup?: Setup<C>,
  ): C => {
    passBoundary(parent);
    run(
      inner,
      parent,
      () => component,
      composers,
      (_, beforeChildren) => {
        waiting.set(component, beforeChildren);
        if (typeof setup === 'function') setup(component);
        else Object.assign(component, setup);
        passBoundary(component);
      },
    );
    return component;
  };
  watchers.set(around, composers);
  return scope.derive({ around });
}

/** Builds an element that has `apply`. */
export function compose<C extends Component>(
  scope: Scope,
  parent: Component,
  make: () => C,
  applied: readonly Applied[],
  body: Body<C>,
): void {
  const own = applied.flatMap(([value, name]) =>
    (step(() => toComposers(value)) ?? []).map(
      (composer) => [composer, name ?? composer.constructor.name] as const,
    ),
  );
  const inherited = (scope.around && watchers.get(scope.around)) ?? [];
  const composers = [...own.map(([composer]) => composer), ...inherited];
  const full = composers.filter((composer) => composer.fullComposer);
  const inner = full.length > inherited.length ? watchedBy(scope, full) : scope;
  run(scope, parent, make, composers, (component, beforeChildren) => {
    body(component, inner, () => {
      for (const [composer, name] of own) publish(component, composer, name);
      beforeChildren();
    });
  });
}

/** Builds a page's content under the composers that `zk.xml` registers for every page. */
export function composeSystemWide(
  scope: Scope,
  root: Component,
  composers: Composer[],
  content: (scope: Scope) => void,
): void {
  const full = composers.filter((composer) => composer.fullComposer);
  const first = root.children.length;
  content(full.length && !scope.around ? watchedBy(scope, full) : scope);
  order.step(() => {
    for (const component of scope.depth ? [] : root.children.slice(first)) {
      for (const composer of composers)
        if (!composer.fullComposer) order.step(() => waitFor(scope.page, composer.doAfterCompose(component)));
    }
  });
}
