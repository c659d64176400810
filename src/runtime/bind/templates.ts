import type { Untyped } from '../core/untyped.js';
import { nearestTemplate } from '../page/templates.js';
import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import { ForEachStatus, type Template } from '../core/template.js';
import { binderOf } from './binder.js';
import type { NamedArguments } from './context.js';
import { keepIn } from './register.js';
import { Watcher } from './watcher.js';

/** What `@template(…)` says for an item. */
export type TemplateChoice = (
  each: Untyped,
  status: ForEachStatus,
) => readonly [name: unknown, args: NamedArguments];

export function requireTemplate(owner: Component, name: unknown): Template {
  const template = nearestTemplate(owner, String(name));
  if (!template) throw uiError(`There is no template named "${String(name)}" here`);
  return template;
}

/** Whether what is rendered for an item has parts that no binding keeps up to date. */
export function evaluatesOnce(owner: Component, name: string): boolean {
  const template =
    owner.templates?.get(name) ?? owner.children.map((child) => child.templates?.get(name)).find(Boolean);
  return !template || template.parameters['#evaluatesOnce'] === true;
}

/** A bound model without a template of its own takes one from around it, unless that serves another model. */
export function adoptModelTemplate(owner: Component): void {
  if ([owner, ...owner.children].some((each) => each.templates?.has('model'))) return;
  for (let around = owner.parent; around; around = around.parent) if (Reflect.get(around, 'model')) return;
  const template = nearestTemplate(owner, 'model');
  if (template) (owner.templates ??= new Map()).set('model', template);
}

/** Makes the `model` template of `owner` one that hands each item to the template chosen for it. */
export function chooseTemplates(owner: Component, place: string, choose: TemplateChoice): void {
  const own = owner.templates?.get('model');
  const create: Template['create'] = (parent, before, status = new ForEachStatus(null, 0, 0), again) => {
    const nameNow = (): unknown => choose(status.current, status)[0] ?? 'model';
    const name = nameNow();
    const template = name === 'model' && own ? own : requireTemplate(owner, name);
    const made = template.create(parent, before, status);
    const watcher = new Watcher(place, nameNow, (now) => now !== name && again?.());
    if (made[0]) keepIn(binderOf(owner).bindings, made[0], watcher);
    return made;
  };
  (owner.templates ??= new Map()).set('model', { parameters: {}, create });
}

/** The component whose model an element with `self="@{each=…}"` is repeated for. */
export function modelOwner(component: Component): Component {
  return 'model' in component || !component.parent ? component : modelOwner(component.parent);
}
