import type { Component } from '../../core/component.js';
import type { Page } from '../../core/page.js';
import type { Composer } from '../../page/composer.js';
import { Selectors, wireSubscriptions } from './wiring.js';

/** A composer whose `@Wire`, `@Listen`, `@WireVariable` and `@Subscribe` members are wired for it. */
export class SelectorComposer<C extends Component = Component> implements Composer<C> {
  #self: C | undefined;

  /** The component that the composer is applied to. */
  get self(): C {
    return this.#self as C;
  }

  get page(): Page {
    return this.#self?.page as Page;
  }

  doBeforeCompose(_page: Page, _parent: Component | null, info: object): unknown {
    return info;
  }

  doBeforeComposeChildren(component: C): void {
    this.#self = component;
    Selectors.wireVariables(component, this);
    wireSubscriptions(component, this);
  }

  /** An override must call this before it uses a wired field. */
  doAfterCompose(component: C): void | Promise<void> {
    this.#self = component;
    Selectors.wireComponents(component, this);
    Selectors.wireEventListeners(component, this);
    // What was built later, such as a deferred include, is there by now.
    const wireLateComers = (): void => {
      Selectors.wireComponents(component, this, true);
      Selectors.wireEventListeners(component, this);
    };
    component.addEventListener('onCreate', wireLateComers, 1000);
  }

  doCatch(_error: unknown): boolean {
    return false;
  }

  doFinally(): void {}
}
