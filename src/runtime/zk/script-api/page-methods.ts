// The methods of a page that only script can reach.
import type { Component } from '../../core/component.js';
import { execute } from '../../core/execution.js';
import { Page, type VariableResolver } from '../../core/page.js';
import { lookup, resolveVariable, scriptVariables } from '../../page/lookup.js';
import { Scope } from '../../page/scope.js';
import { addMembers } from './add-members.js';

const page = (methods: object): Page => methods as Page;

export class PageMethods {
  /** Runs `task` as if it were a listener of this page: for a timer, a callback, or code of the application around it. */
  run(task: () => unknown): void {
    execute(task, page(this));
  }

  getFirstRoot(): Component | null {
    return page(this).firstChild;
  }

  getLastRoot(): Component | null {
    return page(this).lastChild;
  }

  isAlive(): boolean {
    return !!page(this).page;
  }

  removeComponents(): void {
    for (const root of page(this).roots.toReversed()) root.detach();
  }

  addVariableResolver(resolver: VariableResolver): boolean {
    return !this.hasVariableResolver(resolver) && page(this).resolvers.push(resolver) > 0;
  }

  hasVariableResolver(resolver: VariableResolver): boolean {
    return page(this).resolvers.includes(resolver);
  }

  removeVariableResolver(resolver: VariableResolver): boolean {
    const { resolvers } = page(this);
    return resolvers.includes(resolver) && resolvers.splice(resolvers.indexOf(resolver), 1).length > 0;
  }

  /** What the page's variable resolvers give for a name. */
  getXelVariable(name: string): unknown {
    return resolveVariable(page(this), name) ?? null;
  }

  /** A variable of the page's scripts, or of those that a component sees. */
  getZScriptVariable(...args: [name: string] | [component: Component, name: string]): unknown {
    if (args.length === 1) return scriptVariables.get(page(this))?.[args[0]] ?? null;
    return lookup(new Scope(page(this)), ...args) ?? null;
  }
}

declare module '../../core/page.js' {
  // oxlint-disable-next-line no-unused-vars -- merging needs the class's type parameter
  interface Page<Ids> extends PageMethods {}
}

addMembers(Page, PageMethods);
