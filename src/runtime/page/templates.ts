import type { Component } from '../core/component.js';
import { ForEachStatus, type Template } from '../core/template.js';
import { inRound } from './for-each.js';
import { componentsOf, type Arguments, type Scope } from './scope.js';

export type TemplateBody = (scope: Scope, parent: Component, each: unknown, status: ForEachStatus) => void;

/** A `<template>`, which sees the variables of the place where it is written. */
export class CompiledTemplate implements Template {
  constructor(
    private readonly scope: Scope,
    readonly parameters: Arguments,
    readonly body: TemplateBody,
  ) {}

  create(parent: Component, before: Component | null, status?: ForEachStatus): Component[] {
    return componentsOf(
      this.scope.build(parent, before ?? null, (scope) => this.expand(scope, parent, status)),
    );
  }

  /** Builds the content as part of what `host` is building. */
  expand(host: Scope, parent: Component, status?: ForEachStatus, arg?: Arguments): void {
    const { path, variables } = this.scope;
    let scope = host.derive({ path, arg: arg ? { ...this.scope.arg, ...arg } : this.scope.arg });
    if (host.variables !== variables) scope = scope.derive({ variables: merge(host.variables, variables) });
    const round =
      status instanceof ForEachStatus ? status : (scope.variables.forEachStatus as ForEachStatus | undefined);
    if (round && round === status) {
      const name = String(this.parameters.var ?? 'each');
      round.previous ??= (scope.variables.forEachStatus as ForEachStatus | undefined) ?? null;
      const statusName = String(this.parameters.status ?? `${name}Status`);
      scope = inRound(scope, round, name, statusName);
    }
    this.body(scope, parent, round?.current, round ?? new ForEachStatus(null, 0, 0));
  }
}

/** The variables of the place of use, and behind them those of the place of definition. */
function merge(used: Arguments, defined: Arguments): Arguments {
  const merged: Arguments = Object.create(defined);
  for (const name in used) Object.defineProperty(merged, name, { enumerable: true, get: () => used[name] });
  return merged;
}

export function defineTemplate(
  scope: Scope,
  owner: Component,
  name: string,
  parameters: Arguments,
  body: TemplateBody,
): void {
  (owner.templates ??= new Map()).set(name, new CompiledTemplate(scope, parameters, body));
}

/** The template of that name on `component` or the nearest ancestor that has one. */
export function nearestTemplate(component: Component | null, name: string): Template | undefined {
  return component ? (component.templates?.get(name) ?? nearestTemplate(component.holder, name)) : undefined;
}
