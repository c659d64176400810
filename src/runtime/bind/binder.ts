import { callMember, membersWith, type Annotation, type Member } from '../page/decorated-members.js';
import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import type { Event } from '../core/event.js';
import { execute, execution, inPage, order, post, track } from '../core/execution.js';
import { Command, DefaultCommand, DefaultGlobalCommand, GlobalCommand } from './annotations.js';
import { forgetAnswers } from './answers.js';
import { BindingMethods } from './binder-methods.js';
import { BindContext, plainArguments, type NamedArguments } from './context.js';
import { helperNamed } from './converter-and-validator-calls.js';
import { commandReceivers, queueKey, type GlobalCommandEvent } from './global-commands.js';
import { notify, notifyAfter, startRefreshing, type Binding } from './refresh.js';
import { ValidationMessages, type SavedProperty } from './validation.js';

type Given = NamedArguments | Map<string, unknown> | null;

/** A binding that the binder runs on demand: with a command, or for `loadComponent` and `saveAll`. */
export interface Triggered {
  readonly component: Component;
  readonly before?: readonly string[] | undefined;
  readonly after?: readonly string[] | undefined;
}

export interface Loader extends Triggered {
  load(): void;
}

export interface Saver extends Triggered {
  /** The object that it saves to, if that is one object. */
  base?(): unknown;
  /** What it would save, and a way to validate and then to save that. Nothing if there is no place to save to. */
  prepare():
    | {
        properties: SavedProperty[];
        validate(all: SavedProperty[], command: string | null): boolean;
        save(): void;
      }
    | undefined;
}

/** Set on pages that use client binding. */
export const binderHooks: {
  commandDone?: (binder: Binder, name: string, args: NamedArguments) => void;
} = {};

const byView = new WeakMap<Component, Binder>();
const attached = new Set<Binder>();

/** The binder of the nearest view model. Bindings outside any have one for their page. */
export function binderOf(component: Component): Binder {
  let outer = component;
  while (!byView.has(outer) && outer.holder) outer = outer.holder;
  const top = byView.has(outer) ? outer : (outer.page ?? execution.page ?? outer);
  return byView.get(top) ?? new Binder().init(top, undefined);
}

function deliverGlobalCommand(queue: string, event: GlobalCommandEvent): void {
  for (const binder of attached)
    if (binder.queue === queue) post(() => attached.has(binder) && binder.receiveGlobalCommand(event));
}

/** Keeps the components below one in step with a view model, and runs its commands. */
export class Binder<ViewModel = unknown> extends BindingMethods {
  readonly validationMessages = new ValidationMessages();
  /** Global commands reach only the binders on the same queue. */
  queueName = '';
  /** The scope of that queue. By default, the desktop. */
  queueScope = '';
  /** @internal */
  readonly bindings = new Set<Binding>();
  /** @internal */
  readonly loaders = new Set<Loader>();
  /** @internal */
  readonly savers = new Set<Saver>();
  /** @internal Converters and validators by kind and name. */
  readonly registered = new Map<string, unknown>();
  /** @internal The bindings that wait for the view to be built, until it is. */
  waiting: Binding[] | undefined;

  /** The component that has the view model. */
  view!: Component;
  viewModel!: ViewModel;

  /** @internal */
  get queue(): string {
    return queueKey(this.queueName, this.queueScope);
  }

  /** Makes this the binder of `view` and all below it. */
  init(view: Component, viewModel: ViewModel): this {
    this.view = view;
    this.viewModel = viewModel;
    byView.set(view, this);
    commandReceivers.add(deliverGlobalCommand);
    view.whileAttached(() => {
      attached.add(this);
      const stop = startRefreshing(() => {
        if (!this.waiting) inPage(view.page, () => this.bindings.forEach((binding) => binding.refresh()));
      });
      return () => {
        attached.delete(this);
        stop();
      };
    });
    return this;
  }

  addConverter(name: string, converter: unknown): void {
    this.registered.set(`Converter ${name}`, converter);
  }

  addValidator(name: string, validator: unknown): void {
    this.registered.set(`Validator ${name}`, validator);
  }

  getConverter(name: string): unknown {
    return helperNamed(this, name, 'Converter');
  }

  getValidator(name: string): unknown {
    return helperNamed(this, name, 'Validator');
  }

  notifyChange(bean: unknown, property: string): void {
    notify(bean, property);
  }

  /** Runs a command now. Gives 0, or 1 if validation failed, as ZK does. */
  sendCommand(name: string, args?: Given): number {
    post(() => {});
    return this.runCommand(this.view, name, [], args ?? null, null) ? 0 : 1;
  }

  postCommand(name: string, args?: Given): void {
    post(() => this.sendCommand(name, args));
  }

  /** Loads the bindings of a component and those below it, whether or not their values changed. */
  loadComponent(component: Component, _withInit?: boolean): void {
    forgetAnswers();
    for (const binding of this.bindings) binding.refresh();
    for (const loader of this.loaders) if (isWithin(loader.component, component)) loader.load();
  }

  /** Validates and saves the bindings of a component and those below it. Gives whether they were valid. */
  saveComponent(component: Component): boolean {
    const saves = this.#validated(
      [...this.savers].filter((saver) => isWithin(saver.component, component)),
      null,
    );
    for (const { save } of saves?.values() ?? []) save();
    return !!saves;
  }

  /** @internal ZK's phases: validate, save and load what is before the command, run it, then what is after it. */
  runCommand(
    component: Component,
    name: string,
    positional: unknown[],
    named: Given,
    event: Event | null,
    then?: () => void,
  ): boolean {
    const [, id, own] = /^\$(\w+)\.(.+)/.exec(name) ?? [];
    if (id) return this.#binderNamed(id).runCommand(component, own, positional, named, event, then);
    return order.sequence(() => {
      const isAt = (phase: 'before' | 'after') => (binding: Triggered) => !!binding[phase]?.includes(name);
      const saves = this.#validated(
        [...this.savers].filter((saver) => isAt('before')(saver) || isAt('after')(saver)),
        name,
      );
      if (!saves) return false;
      const runPhase = (phase: 'before' | 'after'): void => {
        for (const [saver, { save }] of saves) if (isAt(phase)(saver)) order.step(save);
        for (const loader of this.loaders) if (isAt(phase)(loader)) order.step(() => loader.load());
      };
      runPhase('before');
      order.step(() => {
        const method = this.findCommand(name) ?? this.#plainMethod(name);
        const context = new BindContext(this, component, plainArguments(named), name, event);
        this.#call(method, context, positional, named, () => {
          runPhase('after');
          then?.();
        });
      });
      return true;
    });
  }

  /** @internal */
  findCommand(name: string): Pick<Member<[]>, 'name' | 'get'> | undefined {
    return this.#find(Command, DefaultCommand, name);
  }

  /** @internal */
  receiveGlobalCommand({
    command: name,
    positional,
    args: named,
    triggerEvent: event,
  }: GlobalCommandEvent): void {
    const method = this.#find(GlobalCommand, DefaultGlobalCommand, name);
    if (method)
      this.#call(
        method,
        new BindContext(this, this.view, plainArguments(named), name, event),
        positional,
        named,
        () => {},
      );
  }

  /** For `$id.command`: the binder of the view model with that id, around this one or anywhere on the page. */
  #binderNamed(id: string): Binder {
    const owners = [...attached].filter(
      ({ view, viewModel }) => viewModel && view.getAttribute(id) === viewModel,
    );
    const found = owners.findLast(({ view }) => isWithin(this.view, view)) ?? owners[0];
    if (!found) throw uiError(`No view model has the id "${id}"`);
    return found;
  }

  #validated(
    savers: readonly Saver[],
    command: string | null,
  ): Map<Saver, NonNullable<ReturnType<Saver['prepare']>>> | undefined {
    const saves = new Map(
      savers.flatMap((saver) =>
        [saver.prepare()].filter((save) => !!save).map((save) => [saver, save] as const),
      ),
    );
    const all = [...saves.values()].flatMap(({ properties }) => properties);
    // Every validator runs, so that every message shows.
    return [...saves.values()].map((save) => save.validate(all, command)).every(Boolean) ? saves : undefined;
  }

  #find(
    kind: Annotation<(string | string[])[]>,
    fallback: Annotation<[]>,
    name: string,
  ): Pick<Member<[]>, 'name' | 'get'> | undefined {
    const viewModel = this.viewModel;
    if (!(viewModel instanceof Object)) return undefined;
    const named = membersWith(kind, viewModel).find((member) =>
      member.options.flat().length ? member.options.flat().includes(name) : member.name === name,
    );
    return named ?? membersWith(fallback, viewModel)[0];
  }

  /** Any method is a command by its own name. A view model that is missing under `--preview` takes every command. */
  #plainMethod(name: string): Pick<Member<[]>, 'name' | 'get'> {
    const { viewModel } = this;
    const method: unknown =
      viewModel === null ? () => {} : !(name in Object.prototype) && Reflect.get(Object(viewModel), name);
    if (typeof method === 'function') return { name, get: () => method };
    throw uiError(
      viewModel
        ? `${viewModel.constructor.name} has no command "${name}"`
        : `The command "${name}" has no view model around it`,
    );
  }

  #call(
    method: Pick<Member<[]>, 'name' | 'get'>,
    context: BindContext,
    positional: unknown[],
    named: Given,
    then: () => void,
  ): void {
    const finish = (): void => {
      order.changed?.();
      notifyAfter(this.viewModel, method.name);
      then();
      binderHooks.commandDone?.(this, context.command!, plainArguments(named));
    };
    const result = callMember(
      method,
      this.viewModel as object,
      ...positional,
      plainArguments(named),
      context,
    );
    if (result instanceof Promise) track(result.then(() => execute(finish, this.view.page)));
    else finish();
  }
}

function isWithin(inner: Component | null, outer: Component): boolean {
  return !!inner && (inner === outer || isWithin(inner.holder, outer));
}
