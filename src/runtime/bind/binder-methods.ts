// This module and those that it imports are in a cycle with the binder's, so it reads nothing as it loads.
import { execute } from '../core/execution.js';
import { waitFor } from '../core/loading.js';
import type { Access } from './access.js';
import { command, type Call } from './command.js';
import { plainArguments, type NamedArguments } from './context.js';
import type { HelperSource } from './converter-and-validator-calls.js';
import { propertyPath, type PropertyPath } from './path.js';
import { load, save, type SaveTarget } from './property.js';
import type { Component } from '../core/component.js';

type Commands = readonly string[] | null;
type Given = NamedArguments | Map<string, unknown> | null;
/** A converter or validator, or the path or quoted name of one. */
type Helper = unknown;

type FormsAndLists = typeof import('./forms-and-lists.js');

let formsAndLists: FormsAndLists | undefined;

/** The binders that code makes call this, so that nothing has to be loaded for them. */
export function provideFormsAndLists(module: FormsAndLists): void {
  formsAndLists = module;
}

/** Forms, models and selections weigh as much as the rest of the binder, so they are loaded when code first binds one. */
function withFormsAndLists(component: Component, add: (module: FormsAndLists) => unknown): void {
  if (formsAndLists) return void add(formsAndLists);
  const loaded = import('./forms-and-lists.js');
  waitFor(
    component.page,
    loaded.then((module) => execute(() => add((formsAndLists = module)), component.page)),
  );
}

function withAccess(component: Component, name: string, add: (access?: Access) => unknown): void {
  if (name === 'model' || name === 'selectedItem' || name === 'selectedItems')
    withFormsAndLists(component, (module) => add(module[name]));
  else add();
}

const EVENTS: Record<string, string> = {
  checked: 'onCheck',
  opened: 'onOpen',
  selectedItem: 'onSelect',
  selectedItems: 'onSelect',
  selectedIndex: 'onSelect',
};

function valueOf(component: Component, given: unknown): unknown {
  if (typeof given !== 'string') return given;
  return /^'.*'$/.test(given) ? given.slice(1, -1) : propertyPath(component, given).read();
}

function helperOf(component: Component, helper: Helper, args?: Given): HelperSource | undefined {
  return helper == null ? undefined : () => [valueOf(component, helper), plainArguments(args)];
}

function readerOf(component: Component, source: string | (() => unknown)): PropertyPath['read'] {
  return typeof source === 'string' ? propertyPath(component, source).read : source;
}

function conditionsOf(before?: Commands, after?: Commands): object {
  return {
    before: before?.length ? before : undefined,
    after: after?.length ? after : undefined,
  };
}

function callOf(component: Component, name: string, args?: Given): Call {
  return () => [/^\w+$/.test(name) ? name : valueOf(component, name), [], plainArguments(args)];
}

/** The ways to add bindings from code. An expression is a property path or a function. */
export class BindingMethods {
  addPropertyInitBinding(
    component: Component,
    name: string,
    source: string | (() => unknown),
    _args?: Given,
    converter?: Helper,
    converterArgs?: Given,
  ): void {
    withAccess(component, name, (access) =>
      load(null, component, name, String(source), readerOf(component, source), {
        access,
        once: true,
        converter: helperOf(component, converter, converterArgs),
      }),
    );
  }

  addPropertyLoadBindings(
    component: Component,
    name: string,
    source: string | (() => unknown),
    before?: Commands,
    after?: Commands,
    _args?: Given,
    converter?: Helper,
    converterArgs?: Given,
  ): void {
    withAccess(component, name, (access) =>
      load(null, component, name, String(source), readerOf(component, source), {
        ...conditionsOf(before, after),
        access,
        converter: helperOf(component, converter, converterArgs),
      }),
    );
  }

  /** A function as `target` gives the object and the key to save to. */
  addPropertySaveBindings(
    component: Component,
    name: string,
    target: string | SaveTarget,
    before?: Commands,
    after?: Commands,
    _args?: Given,
    converter?: Helper,
    converterArgs?: Given,
    validator?: Helper,
    validatorArgs?: Given,
  ): void {
    withAccess(component, name, (access) =>
      save(
        null,
        component,
        name,
        String(target),
        typeof target === 'string' ? propertyPath(component, target).target : target,
        {
          ...conditionsOf(before, after),
          access,
          events:
            before?.length || after?.length
              ? []
              : [component.tag === 'radiogroup' ? 'onCheck' : (EVENTS[name] ?? 'onChange')],
          converter: helperOf(component, converter, converterArgs),
          validator: helperOf(component, validator, validatorArgs),
        },
      ),
    );
  }

  addFormInitBinding(
    component: Component,
    id: string,
    source: string | (() => unknown),
    _args?: Given,
  ): void {
    const init = { place: String(source), read: readerOf(component, source), once: true };
    withFormsAndLists(component, ({ form }) => form(null, component, id, [init], []));
  }

  addFormLoadBindings(
    component: Component,
    id: string,
    source: string | (() => unknown),
    before?: Commands,
    after?: Commands,
  ): void {
    withFormsAndLists(component, ({ form }) =>
      form(
        null,
        component,
        id,
        [{ place: String(source), read: readerOf(component, source), ...conditionsOf(before, after) }],
        [],
      ),
    );
  }

  addFormSaveBindings(
    component: Component,
    id: string,
    path: string,
    before?: Commands,
    after?: Commands,
    _args?: Given,
    validator?: Helper,
    validatorArgs?: Given,
  ): void {
    const saving = {
      place: path,
      ...propertyPath(component, path),
      ...conditionsOf(before, after),
      validator: helperOf(component, validator, validatorArgs),
    };
    withFormsAndLists(component, ({ form }) => form(null, component, id, [], [saving]));
  }

  addCommandBinding(component: Component, eventName: string, name: string, args?: Given): void {
    command(component, eventName, name, callOf(component, name, args));
  }

  addGlobalCommandBinding(component: Component, eventName: string, name: string, args?: Given): void {
    command(component, eventName, name, null, callOf(component, name, args));
  }
}
