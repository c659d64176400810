import { resolveTarget } from '../page/forward.js';
import { at } from '../page/locate.js';
import { declaringSpace } from '../page/lookup.js';
import type { Scope } from '../page/scope.js';
import type { Component } from '../core/component.js';
import { propertyText } from '../format/property-text.js';
import { set } from '../core/bean-properties.js';
import { order } from '../core/execution.js';
import { plain } from '../core/java-text.js';
import { property, showsText, type Access } from './access.js';
import { binderOf, type Saver } from './binder.js';
import { convert, Converter, validate, type HelperSource } from './converter-and-validator-calls.js';
import { notify, notifyAfter } from './refresh.js';
import { keepIn, keepLoaded, loadLater } from './register.js';
import { chooseTemplates, type TemplateChoice } from './templates.js';
import { Watcher } from './watcher.js';

/** The object and the key that a value is saved to. */
export type SaveTarget = () => readonly [base: unknown, key: unknown, ...rest: unknown[]];

export interface Conditions {
  before?: readonly string[];
  after?: readonly string[];
}

interface Options extends Conditions {
  access?: Access;
  converter?: HelperSource;
}

export interface LoadOptions extends Options {
  once?: boolean;
  template?: TemplateChoice;
  /** Events, each perhaps after a component's path, at which it loads as well. */
  when?: readonly string[];
}

export interface SaveOptions extends Options {
  validator?: HelperSource;
  events?: readonly string[];
}

/** Saving comes before the listeners, so that they find the view model up to date. */
const SAVE_PRIORITY = 2000;

function listen(
  scope: Scope | null,
  component: Component,
  events: readonly string[],
  listener: () => void,
  priority: number,
): void {
  for (const event of events) {
    const dot = event.lastIndexOf('.');
    const add = (): unknown =>
      resolveTarget(component, event.slice(0, dot)).addEventListener(
        event.slice(dot + 1),
        listener,
        priority,
      );
    if (dot < 0) component.addEventListener(event, listener, priority);
    else if (scope) scope.onBuilt(add);
    else add();
  }
}

/** `@load` and `@init`. */
export function load(
  scope: Scope | null,
  component: Component,
  name: string,
  place: string,
  read: () => unknown,
  options?: LoadOptions,
): void {
  const { access = property, converter, template, before, after, once, when } = options ?? {};
  const binder = binderOf(component);
  const isText = access === property && showsText(component, name);
  const shown = (): unknown => {
    const value = convert(component, read(), converter, 'coerceToUi');
    return isText && typeof value === 'object' ? propertyText(value) : value;
  };
  let isFirst = true;
  const watcher = new Watcher(place, shown, (value, isForced) => {
    if (isFirst && template) chooseTemplates(component, place, template);
    isFirst = false;
    if (value !== Converter.IGNORED_VALUE) access.write(component, name, value, isForced);
    // What the user typed is gone, and with it what was wrong with it.
    if (binder.validationMessages.size && name === 'value')
      binder.validationMessages.clearMessages(component);
  });
  const force = (): void => watcher.refresh(true);

  if (once) return loadLater(scope, component, watcher);
  if (before || after) return keepIn(binder.loaders, component, { component, before, after, load: force });
  keepLoaded(scope, component, watcher);
  if (access.dependsOn)
    keepLoaded(scope, component, new Watcher(place, () => access.dependsOn!(component), force));
  // Only what a user can change may differ from the value that was loaded.
  if ('disabled' in component || access !== property)
    keepIn(binder.loaders, component, { component, load: force });
  if (when) listen(scope, component, when, force, -1);
}

export function saveTo(base: unknown, key: unknown, value: unknown): void {
  set(base, key, value);
  notify(base, String(key));
  notifyAfter(base, String(key));
}

/** `@save`, and the saving half of `@bind`. */
export function save(
  scope: Scope | null,
  component: Component,
  name: string,
  place: string,
  target: SaveTarget,
  options: SaveOptions,
): void {
  const { access = property, converter, validator, before, after, events = [] } = options;
  const binding = { component, validator };
  const prepare: Saver['prepare'] = () =>
    at(place, () => {
      const [base, key] = target();
      const value =
        base == null
          ? undefined
          : convert(component, access.read(component, name), converter, 'coerceToBean');
      if (base == null || value === Converter.IGNORED_VALUE) return undefined;
      const saved = { base, property: String(key), value: plain(value) ?? null };
      return {
        properties: [saved],
        validate: (all, command) => at(place, () => validate(binding, saved, all, command)),
        save: () => at(place, () => saveTo(base, key, saved.value)),
      };
    });
  keepIn(binderOf(component).savers, component, {
    component,
    before,
    after,
    prepare,
    base: () => at(place, target)[0],
  });
  const saveNow = (): void =>
    order.sequence(() => {
      const prepared = prepare();
      if (prepared?.validate(prepared.properties, null)) order.step(prepared.save);
    });
  // A component of the application may say for itself which events change a property.
  const own = events.length
    ? (component.constructor as { saveEvents?: Record<string, string[]> }).saveEvents?.[name]
    : undefined;
  listen(scope, component, own ?? events, saveNow, SAVE_PRIORITY);
}

/** Where a value goes that is saved to a bare name: a reference, a script's variable or an attribute. */
export function variable(scope: Scope, component: Component, name: string): ReturnType<SaveTarget> {
  if (name in scope.variables) return [scope.variables, name];
  let owner = component;
  while (owner.holder && !owner.hasAttribute(name)) owner = owner.holder;
  return [declaringSpace(scope, component, name) ?? owner.attributes, name];
}

/** A place to save to that takes only what `validator` accepts. */
export function validated(component: Component, target: SaveTarget, validator: HelperSource): SaveTarget {
  const binding = { component, validator };
  const gate = {
    set value(value: unknown) {
      const [base, key] = target();
      const saved = { base, property: String(key), value };
      if (validate(binding, saved, [saved], null)) order.step(() => saveTo(base, key, value));
    },
  };
  return () => [gate, 'value'];
}

/** `name="@ref(…)"`: within `body`, the name stands for the expression. */
export function reference(
  scope: Scope,
  name: string,
  read: () => unknown,
  target: SaveTarget | null,
  body: (scope: Scope) => void,
): void {
  const write = (value: unknown): void => {
    const [base, key] = target?.() ?? [];
    saveTo(base, key, value);
  };
  body(scope.with(Object.defineProperty({}, name, { enumerable: true, get: read, set: write })));
}
