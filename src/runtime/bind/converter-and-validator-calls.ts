// Converters and validators, as bindings find and call them.
import type { Component } from '../core/component.js';
import { ask } from '../core/bean-properties.js';
import { order } from '../core/execution.js';
import { uiError } from '../core/errors.js';
import { plain } from '../core/java-text.js';
import { binderOf, type Binder } from './binder.js';
import { BindContext, type NamedArguments } from './context.js';
import { ValidationContext, type SavedProperty, type Validator } from './validation.js';

/** Turns a value of the view model into one for a component, and back. */
export interface Converter<Shown = unknown, Kept = unknown> {
  coerceToUi(value: Kept, component: Component, context: BindContext): Shown;
  coerceToBean?(value: Shown, component: Component, context: BindContext): Kept;
}

/** A converter returns `Converter.IGNORED_VALUE` to have nothing loaded or saved. */
export const Converter = { IGNORED_VALUE: /* @__PURE__ */ Symbol('ignored') };

/** Gives a converter or a validator, or the name of one, with its arguments. */
export type HelperSource = () => readonly [helper: unknown, args: NamedArguments];

const instances = new Map<string, unknown>();

/** The one instance of a converter or validator that a page names by its class. */
export function shared(className: string, make: () => unknown): unknown {
  if (!instances.has(className)) instances.set(className, make());
  return instances.get(className);
}

/** A converter or validator, given itself or its name. */
export function helperNamed(binder: Binder, helper: unknown, kind: 'Converter' | 'Validator'): unknown {
  if (typeof helper !== 'string') return helper;
  const finder: unknown = Reflect.get(Object(binder.viewModel), `get${kind}`);
  const found =
    binder.registered.get(`${kind} ${helper}`) ??
    (typeof finder === 'function' ? finder.call(binder.viewModel, helper) : undefined);
  if (!found && binder.viewModel !== null)
    throw uiError(`There is no ${kind.toLowerCase()} named "${helper}"`);
  return found;
}

export function convert(
  component: Component,
  value: unknown,
  source: HelperSource | undefined,
  direction: 'coerceToUi' | 'coerceToBean',
): unknown {
  if (!source) return value;
  const binder = binderOf(component);
  const [helper, args] = source();
  const converter = helperNamed(binder, helper, 'Converter') as Converter | Converter['coerceToUi'] | null;
  const method =
    typeof converter === 'function' ? direction === 'coerceToUi' && converter : converter?.[direction];
  if (!method) return value;
  return ask(converter, method, [value, args], () =>
    method.call(converter, plain(value), component, new BindContext(binder, component, args)),
  );
}

export function converted(component: Component, value: unknown, source: HelperSource): unknown {
  return convert(component, value, source, 'coerceToUi');
}

const validated = new WeakSet<Component>();

/** A message goes with the form or the field that raised it, or the next dialog would open with it. */
function forgetWhenDetached(binder: Binder, component: Component): void {
  if (validated.has(component)) return;
  validated.add(component);
  component.whileAttached(() => () => binder.validationMessages.clearMessages(component));
}

/** Runs a binding's validator, and keeps its messages. Gives whether the value may be saved. */
export function validate(
  binding: { readonly component: Component; readonly validator?: HelperSource | undefined },
  property: SavedProperty,
  all: readonly SavedProperty[],
  command: string | null,
): boolean {
  const { component } = binding;
  const [helper, args] = binding.validator?.() ?? [];
  const binder = binderOf(component);
  const validator = helperNamed(binder, helper, 'Validator') as Validator | null | undefined;
  if (!validator) return true;
  forgetWhenDetached(binder, component);
  // A validator that wraps another may read its messages from the binder at once.
  const keepMessages = (): void => binder.validationMessages.replace(binding, context.messages);
  const context: ValidationContext = new ValidationContext(
    property,
    all,
    new BindContext(binder, component, args, command),
    keepMessages,
  );
  const problem = typeof validator === 'function' ? validator(context) : validator.validate(context);
  if (typeof problem === 'string' && problem) context.setInvalid(problem);
  keepMessages();
  // A validator in Java may still be waiting. Its refusal then ends the steps that follow, and shows as its messages.
  if ((problem as unknown) instanceof Promise)
    order.step(() => {
      if (!context.valid) throw { show: keepMessages };
    });
  return context.valid;
}
