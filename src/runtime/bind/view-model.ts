import { waitFor } from '../core/loading.js';
import type { Untyped } from '../core/untyped.js';
import { step } from '../page/build-step.js';
import { instantiate } from '../page/classes.js';
import { at } from '../page/locate.js';
import type { Scope } from '../page/scope.js';
import { wiringHooks } from '../page/wiring-hooks.js';
import { callMember, membersWith, type Member } from '../page/decorated-members.js';
import type { Component } from '../core/component.js';
import { toText } from '../core/convert.js';
import { attempt, order } from '../core/execution.js';
import { plain } from '../core/java-text.js';
import { AfterCompose, Destroy, Init } from './annotations.js';
import { Binder, binderOf } from './binder.js';
import { BindContext, plainArguments, type NamedArguments } from './context.js';

interface Options {
  positional?: unknown[];
  named?: NamedArguments;
  /** The names under which the binder and its messages are known. */
  binder?: string;
  validationMessages?: string;
  queue?: NamedArguments;
}

/** Steps in the life of a view model that other parts of the runtime take part in. */
export const viewModelHooks: {
  /** Hot reload gives back the instance that the page had, which is then not initialised again. */
  revive?: (scope: Scope, name: string, fresh: object) => object | undefined;
  isReloading?: boolean;
  /** Added by the annotations that need them, so that only their users carry what they do. */
  started: Set<(binder: Binder<object>) => void>;
} = { started: new Set() };

const afterComposers = new WeakMap<Component, () => void>();

/** A view model that an expression gives. */
export function existing(value: unknown): Untyped {
  return value == null ? null : instantiate(value);
}

/** The methods to call for a step in a view model's life, each once. A subclass's are last to start and first to end. */
function methodsFor(kind: typeof Init, instance: object): Member<unknown[]>[] {
  const members = membersWith(kind, instance);
  const { except = [], superclass } = members.findLast(({ name }) => !name)?.options[0] ?? {};
  const methods = members.filter(({ name }) => name && !except.includes(name.replace(/\$.*/, '')));
  const once = [...new Map(methods.map((member) => [member.name, member])).values()];
  return kind === Destroy && superclass ? once.reverse() : once;
}

/** `viewModel="@id(…) @init(…)"`. The instance is null if its class is missing under `--preview`. */
export function viewModel<ViewModel>(
  scope: Scope | null,
  view: Component,
  name: string,
  place: string,
  make: () => ViewModel,
  options: Options = {},
): ViewModel {
  return at(place, () => {
    const fresh = step(make);
    const revived = scope && fresh ? viewModelHooks.revive?.(scope, name, fresh) : undefined;
    const instance = (revived ?? fresh) as ViewModel & object;
    const binder = new Binder().init(view, instance);
    binder.waiting = [];
    binder.queueName = toText(options.queue?.queueName);
    binder.queueScope = toText(options.queue?.queueScope);
    view.setAttribute(name, instance);
    view.setAttribute(options.binder ?? 'binder', binder);
    if (options.validationMessages) view.setAttribute(options.validationMessages, binder.validationMessages);
    if (!instance) return instance;

    const named = plainArguments(options.named);
    const context = new BindContext(binder, view, named);
    const callAll = (kind: typeof Init): void => {
      for (const member of methodsFor(kind, instance)) {
        const call = (): unknown =>
          callMember(member, instance, ...(options.positional ?? []).map(plain), named, context);
        order.step(() => waitFor(view.page, step(call)));
      }
    };
    order.step(() => step(() => wiringHooks.variables?.(view, instance)));
    if (!revived) callAll(Init);
    afterComposers.set(view, () => at(place, () => callAll(AfterCompose)));
    for (const hook of viewModelHooks.started) hook(binder as Binder<object>);
    view.whileAttached(() => () => void (viewModelHooks.isReloading || attempt(() => callAll(Destroy))));
    return instance;
  });
}

/** The view's components are built: `@AfterCompose` runs, and the bindings load. */
export function composed(view: Component): void {
  const binder = binderOf(view);
  afterComposers.get(view)?.();
  order.step(() => {
    const waiting = binder.waiting ?? [];
    binder.waiting = undefined;
    for (const binding of waiting) binding.refresh();
  });
}
