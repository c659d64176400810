import type { Component } from '../../core/component.js';
import { execute, inPage } from '../../core/execution.js';
import { offerRetry, readiness, waitFor } from '../../core/loading.js';
import type { PageDefinition } from '../../page/page-definition.js';
import { Label } from '../../widgets/essential/label/label.js';
import { Messagebox } from '../../widgets/container/messagebox/messagebox.js';
import { Executions } from '../executions.js';
import { belowBase, inFragment, parametersOf, type Addresses } from './addresses.js';

/** Loads a page, as `() => import('./order.zul')` does. */
export type PageLoader = () => Promise<{ default: PageDefinition }>;

export interface RouterOptions {
  /** Pages by path. The first that fits wins. A part such as `:id` fits anything, and the page gets it in `arg`. */
  routes: Readonly<Record<string, PageLoader>>;
  /** The page for any other path, which it gets as `arg.path`. */
  notFound?: PageLoader;
  /** Keeps the path in the address itself, below this folder, and not after `#`. */
  base?: string;
}

/** Shows one page at a time inside a component, and keeps the browser's address and history in step. */
export class Router {
  readonly #options: RouterOptions;
  readonly #addresses: Addresses;
  #outlet: Component | undefined;
  #path = '';
  /** The place in the history of the entry that is shown, by which a refused step is taken back. */
  #index = 0;
  #visits = 0;
  #question: (() => string | null | undefined | false) | undefined;

  constructor(options: RouterOptions) {
    this.#options = options;
    this.#addresses = options.base === undefined ? inFragment : belowBase(options.base);
  }

  /** The path that is shown, with its query. */
  get path(): string {
    return this.#path;
  }

  /** What a link to a path has as its `href`. */
  href(path: string): string {
    return this.#addresses.hrefOf(path);
  }

  /** Shows the page of the present address in `outlet`, and follows the address for as long as that is on its page. */
  start(outlet: Component): Promise<void> {
    this.#outlet = outlet;
    this.#index = history.state?.routerIndex ?? 0;
    history.replaceState({ ...history.state, routerIndex: this.#index }, '');
    outlet.whileAttached(() => {
      const listening = new AbortController();
      addEventListener('popstate', () => this.#run(() => this.#follow()), listening);
      addEventListener('click', (event) => this.#takeLink(event), listening);
      addEventListener('beforeunload', (event) => this.#question?.() && event.preventDefault(), listening);
      return () => listening.abort();
    });
    const shown = this.#show(this.#addresses.pathOf(new URL(location.href)) ?? '/');
    waitFor(outlet.page, shown);
    return shown;
  }

  /** Goes to a path. It gives false if the user chose to stay. With `replace`, Back skips the present page. */
  async go(path: string, { replace = false } = {}): Promise<boolean> {
    if (!this.#outlet) throw new Error('The router has not been started');
    if (!(await this.#mayLeave())) return false;
    const isNew = !replace && path !== this.#path;
    this.#index += Number(isNew);
    history[isNew ? 'pushState' : 'replaceState']({ routerIndex: this.#index }, '', this.href(path));
    await this.#show(path);
    return true;
  }

  /** Until the present page is left: whenever `question` gives a text, the user is asked that before leaving. */
  askBeforeLeaving(question: () => string | null | undefined | false): void {
    this.#question = question;
  }

  /** A failure is then shown as that of a listener is. */
  #run(task: () => Promise<unknown>): void {
    execute(task, this.#outlet!.page);
  }

  async #mayLeave(): Promise<boolean> {
    const text = this.#question?.();
    if (!text) return true;
    const { YES, NO, EXCLAMATION } = Messagebox;
    const ask = (): Promise<number> => Messagebox.show(text, null, YES | NO, EXCLAMATION, NO);
    return (await inPage(this.#outlet!.page, ask)) === YES;
  }

  #takeLink(event: MouseEvent): void {
    const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
    const isPlain = !(
      event.defaultPrevented ||
      event.button ||
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey ||
      event.altKey
    );
    if (!link?.href || !isPlain || link.target || link.hasAttribute('download')) return;
    const path = this.#addresses.pathOf(new URL(link.href));
    // Below a base, a path without a route may be a file. After `#`, only `#/` is the router's.
    const isOurs = this.#addresses === inFragment ? link.hash : !link.hash && path && this.#routeOf(path);
    if (!path || !isOurs) return;
    event.preventDefault();
    this.#run(() => this.go(path));
  }

  /** Back, Forward, or an address that the user typed. The browser has taken the step already. */
  async #follow(): Promise<void> {
    const index: number = history.state?.routerIndex ?? this.#index + 1;
    if (history.state?.routerIndex === undefined)
      history.replaceState({ ...history.state, routerIndex: index }, '');
    const path = this.#addresses.pathOf(new URL(location.href)) ?? this.#path;
    if (path !== this.#path && !(await this.#mayLeave())) return history.go(this.#index - index);
    this.#index = index;
    if (path !== this.#path) await this.#show(path);
  }

  #routeOf(path: string): [PageLoader, Record<string, string>] | undefined {
    const [route, query] = path.split(/\?(.*)/s);
    for (const [pattern, load] of Object.entries(this.#options.routes)) {
      const parameters = parametersOf(pattern, route);
      if (parameters) return [load, { ...Object.fromEntries(new URLSearchParams(query)), ...parameters }];
    }
    return undefined;
  }

  async #show(path: string): Promise<void> {
    const outlet = this.#outlet!;
    const visit = ++this.#visits;
    const [load, arg] = this.#routeOf(path) ?? [this.#options.notFound, { path }];
    const module = await load?.().catch(offerRetry(() => this.#show(path)));
    await readiness.whenPrepared();
    if (visit !== this.#visits || !outlet.page) return;
    const isFirst = !this.#path;
    this.#path = path;
    this.#question = undefined;
    execute(() => {
      for (const child of Array.from(outlet.children)) child.detach();
      if (module) Executions.createComponents(module.default, outlet, arg);
      else outlet.appendChild(new Label(`There is no page at ${path}.`));
      if (!isFirst) startReading(outlet.drawElement());
    }, outlet.page);
  }
}

/** Puts the keyboard and screen readers at the start of the new page, as loading a document does. */
function startReading(element: HTMLElement): void {
  Object.assign(element, { tabIndex: -1, scrollTop: 0 }).style.outline = 'none';
  element.focus();
}
