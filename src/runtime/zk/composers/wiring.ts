import { resolveVariable } from '../../page/lookup.js';
import { currentPage } from '../../page/mount.js';
import { Scope } from '../../page/scope.js';
import type { Component } from '../../core/component.js';
import { uiError } from '../../core/errors.js';
import type { Event } from '../../core/event.js';
import type { Page, VariableResolver as Resolver } from '../../core/page.js';
import * as implicitObjects from '../implicit-objects.js';
import { EventQueues } from '../event-queues.js';
import { annotation, callMember, membersWith, type Member } from '../../page/decorated-members.js';
import { wiringHooks } from '../../page/wiring-hooks.js';
import { select } from '../selector.js';
import { DelegatingVariableResolver } from '../services.js';

export interface WireOptions {
  /** Without one, the field's name is the id. */
  selector?: string;
  /** Only instances of this class match. */
  type?: abstract new (...args: never[]) => unknown;
  /** Wires all matches. A field that starts as an array or a set needs no such option. */
  many?: 'array' | 'set';
  /** Matching nothing is then no error. */
  optional?: boolean;
}

type ResolverClass = new () => Resolver;

/** Has macros and view models wired, which no composer does for them. */
function wireAutomatically(): void {
  wiringHooks.variables = wireVariables;
  wiringHooks.macro = (macro) => {
    wireVariables(macro, macro);
    wireComponents(macro, macro);
    wireEventListeners(macro, macro);
  };
}

/** Fills a field with the component that a selector finds. */
export const Wire = /* @__PURE__ */ annotation<[selector?: string | WireOptions]>(wireAutomatically);
/** Makes a method a listener: `@Listen('onClick = #save; onOK = textbox')`. */
export const Listen = /* @__PURE__ */ annotation<[events: string]>(wireAutomatically);
/** Fills a field with the service or variable of its name, or of the name given. */
export const WireVariable = /* @__PURE__ */ annotation<[name?: string | WireOptions]>(wireAutomatically);
/** Names the resolvers that a class's `@WireVariable` fields ask. */
export const VariableResolver = /* @__PURE__ */ annotation<(ResolverClass | ResolverClass[])[]>();
/** Finds a variable that EL, zscript and `@WireVariable` ask for by name. */
export type VariableResolver = Resolver;
/** Subscribes a method to an event queue, perhaps for events of one name only. */
export const Subscribe =
  /* @__PURE__ */ annotation<
    [queue: string | { value: string; scope?: string; eventName?: string }, scope?: string]
  >();

function optionsOf({ options: [given] }: Member<[(string | WireOptions)?]>): WireOptions {
  return typeof given === 'string' ? { selector: given } : (given ?? {});
}

function fill(member: Member<unknown[]>, controller: object, value: unknown): void {
  if (typeof member.get(controller) === 'function') callMember(member, controller, value);
  else member.set(controller, value);
}

function variableName(member: Member<unknown[]>, controller: object): string {
  const isSetter = typeof member.get(controller) === 'function';
  return isSetter
    ? member.name.replace(/^set(.)/, (_, first: string) => first.toLowerCase())
    : member.name.replace(/^_|\$$/, '');
}

/** The commonest reason for a wire to fail is a window between the composer and the id. */
function adviceFor(root: Component, selector: string): string {
  const space = select(root, '*').find(({ id }) => `#${id}` === selector)?.holder?.spaceOwner;
  return space
    ? `. There is one in the ID space of a <${space.tag}>: write "${space.id ? `#${space.id}` : space.tag} ${selector}".`
    : '';
}

function wireComponents(root: Component, controller: object, onlyUnset = false): void {
  for (const member of membersWith(Wire, controller)) {
    const { selector, type, many, optional } = optionsOf(member);
    const old = member.get(controller);
    const collection = many ?? (Array.isArray(old) ? 'array' : old instanceof Set ? 'set' : undefined);
    if (onlyUnset && old != null && !(collection && [...(old as Iterable<unknown>)].length === 0)) continue;
    const name = variableName(member, controller);
    const named = (): Component[] =>
      [root.getFellowIfAny(member.name) ?? root.getFellowIfAny(name)].filter((found) => !!found);
    const matches = (selector ? select(root, selector) : named()).filter(
      (match) => !type || match instanceof type,
    );
    if (collection) fill(member, controller, collection === 'set' ? new Set(matches) : matches);
    else if (matches.length) fill(member, controller, matches[0]);
    else if (!optional) {
      const wanted = selector ? `matches "${selector}"` : `has the id "${name}"`;
      throw uiError(
        `@Wire ${member.name} of ${controller.constructor.name}: no component ${wanted}${adviceFor(root, selector ?? `#${name}`)}`,
      );
    }
  }
}

const listening = new WeakMap<object, WeakMap<Component, Set<string>>>();

function wireEventListeners(root: Component, controller: object): void {
  const known = listening.get(controller) ?? new WeakMap<Component, Set<string>>();
  listening.set(controller, known);
  for (const member of membersWith(Listen, controller)) {
    for (const entry of member.options[0].split(';').filter((each) => each.trim())) {
      const [, name, priority, selector] = /^\s*(on\w+)\s*(?:\(\s*(-?\d+)\s*\))?\s*=([^]+)/.exec(entry) ?? [];
      if (!name) throw uiError(`@Listen of ${member.name}: write "${entry.trim()}" as "onEvent = selector"`);
      for (const component of select(root, selector)) {
        const keys = known.get(component) ?? new Set();
        if (keys.has(`${name} ${member.name}`)) continue;
        known.set(component, keys.add(`${name} ${member.name}`));
        component.addEventListener(
          name,
          (event) => callMember(member, controller, event),
          Number(priority ?? 0),
        );
      }
    }
  }
}

function newVariableResolvers(controller: object | (new () => object), _until?: unknown): Resolver[] {
  const sample =
    typeof controller === 'function' ? (Object.create(controller.prototype) as object) : controller;
  return membersWith(VariableResolver, sample).flatMap(({ options }) =>
    options.flat().map((type) => new type()),
  );
}

/** An implicit object such as `desktop`, as composers name it. */
function implicitObject(page: Page, self: Component, name: string): unknown {
  const known =
    ({ sess: 'session', wapp: 'application', webApp: 'application' } as Record<string, string>)[name] ?? name;
  return Object.hasOwn(implicitObjects, known)
    ? Reflect.get(implicitObjects, known)(new Scope(page), self)
    : undefined;
}

function wireVariables(root: Component, controller: object, extra?: readonly Resolver[] | null): void {
  const members = membersWith(WireVariable, controller);
  if (!members.length) return;
  const page = root.page ?? currentPage();
  const resolvers = extra ?? newVariableResolvers(controller);
  for (const member of members) {
    const name = optionsOf(member).selector ?? variableName(member, controller);
    const value =
      resolvers.map((resolver) => resolver.resolveVariable(name)).find((found) => found != null) ??
      resolveVariable(page, name) ??
      (page && implicitObject(page, root, name)) ??
      new DelegatingVariableResolver().resolveVariable(name);
    if (value != null) fill(member, controller, value);
  }
}

/** Subscribes the `@Subscribe` methods for as long as `component` is on a page. */
export function wireSubscriptions(component: Component, controller: object): void {
  for (const member of membersWith(Subscribe, controller)) {
    const [given, scope] = member.options;
    const options = typeof given === 'string' ? { value: given, scope } : given;
    const listener = (event: Event): unknown =>
      (!options.eventName || options.eventName === event.name) && callMember(member, controller, event);
    component.whileAttached(() => {
      const queue = EventQueues.lookup(options.value, options.scope);
      queue.subscribe(listener);
      return () => void queue.unsubscribe(listener);
    });
  }
}

/** Wiring for any object, such as a composite component or a view model. */
export const Selectors = {
  find: select,
  iterable: select,
  wireComponents,
  wireEventListeners,
  wireVariables,
  newVariableResolvers,
};
