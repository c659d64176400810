// Adding bindings from code. Pages that only declare theirs do not carry this.
import { Binder } from './binder.js';
import { command, type Call } from './command.js';
import { plainArguments, type NamedArguments } from './context.js';
import { form } from './form.js';
import type { HelperSource } from './converter-and-validator-calls.js';
import { model } from './model.js';
import { propertyPath, type PropertyPath } from './path.js';
import { load, save, type SaveTarget } from './property.js';
import { selectedItem, selectedItems } from './selection.js';
import type { Component } from '../core/component.js';

type Commands = readonly string[] | null;
type Given = NamedArguments | Map<string, unknown> | null;
/** A converter or validator, or the path or quoted name of one. */
type Helper = unknown;

const ACCESS = { model, selectedItem, selectedItems };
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

function optionsOf(name: string, before?: Commands, after?: Commands): object {
  return {
    access: Reflect.get(ACCESS, name),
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
    load(null, component, name, String(source), readerOf(component, source), {
      ...optionsOf(name),
      once: true,
      converter: helperOf(component, converter, converterArgs),
    });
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
    load(null, component, name, String(source), readerOf(component, source), {
      ...optionsOf(name, before, after),
      converter: helperOf(component, converter, converterArgs),
    });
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
    save(
      null,
      component,
      name,
      String(target),
      typeof target === 'string' ? propertyPath(component, target).target : target,
      {
        ...optionsOf(name, before, after),
        events:
          before?.length || after?.length
            ? []
            : [component.tag === 'radiogroup' ? 'onCheck' : (EVENTS[name] ?? 'onChange')],
        converter: helperOf(component, converter, converterArgs),
        validator: helperOf(component, validator, validatorArgs),
      },
    );
  }

  addFormLoadBindings(
    component: Component,
    id: string,
    source: string | (() => unknown),
    before?: Commands,
    after?: Commands,
  ): void {
    form(
      null,
      component,
      id,
      [{ place: String(source), read: readerOf(component, source), ...optionsOf('', before, after) }],
      [],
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
      ...optionsOf('', before, after),
      validator: helperOf(component, validator, validatorArgs),
    };
    form(null, component, id, [], [saving]);
  }

  addCommandBinding(component: Component, eventName: string, name: string, args?: Given): void {
    command(component, eventName, name, callOf(component, name, args));
  }

  addGlobalCommandBinding(component: Component, eventName: string, name: string, args?: Given): void {
    command(component, eventName, name, null, callOf(component, name, args));
  }
}

declare module './binder.js' {
  // oxlint-disable-next-line no-unused-vars -- merging needs the class's type parameter
  interface Binder<ViewModel> extends BindingMethods {}
}

/** Gives every binder these methods. The compiler calls it for code that names one. */
export function useBinderApi(): void {
  const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(BindingMethods.prototype as object);
  Object.defineProperties(Binder.prototype, methods);
}
