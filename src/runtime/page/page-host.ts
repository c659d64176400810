import { createPage } from './other-pages.js';
import type { PageDefinition } from './page-definition.js';
import { Scope, type Arguments } from './scope.js';
import { h } from '../core/dom.js';
import { execution } from '../core/execution.js';
import { HtmlBasedComponent } from '../core/html-based-component.js';
import { Page } from '../core/page.js';
import { prop, withProperties } from '../core/property.js';

/** The base of components whose children come from another page, which gets their other attributes as `arg`. */
export class PageHost extends withProperties(HtmlBasedComponent, {
  enclosingTag: prop.text('div'),
}) {
  static override idSpace = true;

  /** @internal The scope of the tag, whose variables the other page sees. */
  hostScope: Scope | undefined = undefined;
  readonly #arguments: Arguments = {};

  get dynamicProperties(): Map<string, unknown> {
    return new Map(Object.entries(this.#arguments));
  }

  getDynamicProperty(name: string): unknown {
    return this.#arguments[name] ?? null;
  }

  hasDynamicProperty(name: string): boolean {
    return Object.hasOwn(this.#arguments, name);
  }

  setDynamicProperty(name: string, value: unknown): void {
    this.#arguments[name] = value;
  }

  clearDynamicProperties(): void {
    for (const name of Object.keys(this.#arguments)) delete this.#arguments[name];
  }

  protected override createElement(): HTMLElement {
    return h(/^(?!script$)[a-z][a-z\d]*$/i.test(this.enclosingTag) ? (this.enclosingTag as 'div') : 'div');
  }

  /** @internal */
  get pageScope(): Scope {
    return this.hostScope ?? new Scope(this.page ?? execution.page ?? new Page());
  }

  /** @internal */
  buildContent(definition: PageDefinition, variables: Arguments): void {
    createPage(this.pageScope.with(variables), definition, this, null, this.#arguments);
  }

  /** @internal */
  clearContent(): void {
    for (const child of this.children.slice()) child.detach();
  }
}
