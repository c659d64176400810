import type { Scope } from '../page/scope.js';
import type { Component } from '../core/component.js';
import { binderOf } from './binder.js';

/** The binder of `@{…}` pages. Their bindings are always up to date, so loading matters only to undo what was typed. */
export class AnnotateDataBinder {
  constructor(
    private readonly root: Component,
    _hasDefaults?: boolean,
  ) {}

  /** Makes `bean` known to the bindings as `name`. */
  bindBean(name: string, bean: unknown): void {
    this.root.setAttribute(name, bean);
  }

  loadAll(): void {
    this.loadComponent(this.root);
  }

  /** Saves every binding, also those with `save-when="none"`. */
  saveAll(): void {
    this.saveComponent(this.root);
  }

  loadComponent(component: Component): void {
    binderOf(component).loadComponent(component);
  }

  saveComponent(component: Component): void {
    binderOf(component).saveComponent(component);
  }

  loadAttribute(component: Component, _name: string): void {
    this.loadComponent(component);
  }

  saveAttribute(component: Component, _name: string): void {
    this.saveComponent(component);
  }
}

/** `<?init class="…AnnotateDataBinderInit"?>`: the page and its roots know the binder as `binder`. */
export function useOlderBinder(scope: Scope, root: Component): void {
  root.setAttribute('binder', new AnnotateDataBinder(root));
  scope.onBuilt(() => {
    for (const part of scope.parts)
      if ('drawElement' in part && !part.hasAttribute('binder'))
        part.setAttribute('binder', root.getAttribute('binder'));
  });
}
