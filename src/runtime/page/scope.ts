import type { Component } from '../core/component.js';
import { CreateEvent } from '../core/events.js';
import { execution, inPage, order, post } from '../core/execution.js';
import type { Page } from '../core/page.js';

export type Arguments = Record<string, unknown>;

/** What a piece of markup leaves in its parent: a component, or a stretch of them that may change. */
export type Part = Component | { readonly parts: readonly Part[] };

/** What a component's tag says: plain properties, or code that also builds its children. */
export type Setup<C> = Partial<C> | ((component: C) => void);

/** The components that `parts` stand for at the moment. */
export function componentsOf(parts: readonly Part[], found: Component[] = []): Component[] {
  for (const part of parts) {
    if ('drawElement' in part) found.push(part);
    else componentsOf(part.parts, found);
  }
  return found;
}

/** Where compiled markup is being built, and what its expressions see. A derived scope is a copy. */
export class Scope {
  /** The path of the page that the markup is from. */
  path: string;
  arg: Arguments;
  /** `each`, and the variables of templates. */
  variables: Arguments;
  /** How many pages include this one. */
  depth: number;
  /** The parent of the outermost components, the child to put them before, and those made so far. */
  target: Component | null;
  before: Component | null;
  parts: Part[];
  /** Set by composers that watch every component below their own. */
  around:
    | (<C extends Component>(scope: Scope, parent: Component, component: C, setup?: Setup<C>) => C)
    | undefined;
  #made: Component[];
  #finishers: (() => void)[];

  constructor(
    readonly page: Page,
    outer?: Scope,
  ) {
    this.path = outer?.path ?? '';
    this.arg = outer?.arg ?? {};
    this.variables = outer?.variables ?? {};
    this.depth = outer?.depth ?? 0;
    this.target = outer?.target ?? null;
    this.before = outer?.before ?? null;
    this.parts = outer?.parts ?? [];
    this.around = outer?.around;
    this.#made = outer ? outer.#made : [];
    this.#finishers = outer ? outer.#finishers : [];
  }

  derive(changes: Partial<Scope>): Scope {
    return Object.assign(new Scope(this.page, this), changes);
  }

  /** A scope in which `variables` hide those of the same names. Getters among them stay getters. */
  with(variables: Arguments): Scope {
    return this.derive({
      variables: Object.create(this.variables, Object.getOwnPropertyDescriptors(variables)),
    });
  }

  /** Builds one element, in ZK's order: attach, attributes, children, `afterCompose`. */
  add<C extends Component>(parent: Component, component: C, setup?: Setup<NoInfer<C>>): C {
    return this.around
      ? this.around(this, parent, component, setup)
      : this.addPlainly(parent, component, setup);
  }

  addPlainly<C extends Component>(parent: Component, component: C, setup?: Setup<C>): C {
    const hooks = component as { hostScope?: Scope; afterCompose?: () => void };
    if ('hostScope' in hooks) hooks.hostScope = this;
    parent.insertBefore(component, parent === this.target ? this.before : null);
    if (parent === this.target) this.parts.push(component);
    if (typeof setup === 'function') setup(component);
    else Object.assign(component, setup);
    order.step(() => {
      hooks.afterCompose?.();
      this.#made.push(component);
    });
    return component;
  }

  /** Runs `task` when the markup that is being built is complete. */
  onBuilt(task: () => void): void {
    this.#finishers.push(task);
  }

  /** Runs compiled markup into `parent`, and gives what it left there. `onCreate` is posted, children first. */
  build(
    parent: Component,
    before: Component | null,
    content: (scope: Scope) => void,
    parts: Part[] = [],
  ): Part[] {
    const scope = this.derive({ target: parent, before, parts });
    const made: Component[] = (scope.#made = []);
    scope.#finishers = [];
    const outer = execution.arg;
    execution.arg = scope.arg;
    try {
      inPage(this.page, () =>
        order.sequence(() => {
          content(scope);
          order.step(() => {
            for (const finish of scope.#finishers) finish();
            scope.#finishers.length = 0;
          });
        }, true),
      );
    } finally {
      execution.arg = outer;
    }
    post(() => {
      for (const component of made.splice(0)) {
        if (component.isListening('onCreate'))
          component.dispatchEvent(new CreateEvent('onCreate', component, scope.arg));
      }
    });
    return parts;
  }
}
