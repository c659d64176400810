import type { Component } from '../core/component.js';
import type { Page } from '../core/page.js';

/** What `apply` names. Only `doAfterCompose` is needed; the page is not ready until its promise has settled. */
export interface Composer<C extends Component = Component> {
  /** The component and its children have been built. */
  doAfterCompose(component: C): unknown;
  /** Before the component is made. Returning null leaves it out. */
  doBeforeCompose?(page: Page, parent: Component | null, info: object): unknown;
  /** The component has its attributes, but no children yet. */
  doBeforeComposeChildren?(component: C): unknown;
  /** Building failed. Returning true swallows the error. */
  doCatch?(error: unknown): boolean;
  doFinally?(): void;
  /** Whether the composer is called for every component below its own too. */
  readonly fullComposer?: boolean;
}

/** A composer with every step. */
export type ComposerExt<C extends Component = Component> = Composer<C> &
  Required<Omit<Composer<C>, 'fullComposer'>>;

export interface FullComposer {
  readonly fullComposer: true;
}
