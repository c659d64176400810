import { mounted } from '../page/mount.js';
import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import { execution } from '../core/execution.js';
import type { Page } from '../core/page.js';
import { resolveUrl } from '../core/url.js';
import { currentBookmark } from '../widgets/features/history-events.js';
import { clientAttributes } from '../widgets/native/dom-attributes.js';
import { AttributeHolder, scopes } from '../core/scopes.js';
import { session, type Session } from './session/session.js';
import { application, type WebApp } from './web-app.js';

/** The browser tab, with all the pages that are mounted in it. */
export class Desktop extends AttributeHolder {
  /** Differs for each load of a page. */
  readonly id: string = `z_${Math.random().toString(36).slice(2)}`;
  /** Always: whatever runs in the browser can update the page at any time. */
  readonly serverPushEnabled = true;
  readonly deviceType: string = 'ajax';

  readonly #listeners = new Set<object>();

  get attributes(): Map<string, unknown> {
    return scopes.desktop;
  }

  get pages(): Page[] {
    return [...mounted.keys()];
  }

  get firstPage(): Page | null {
    return this.pages[0] ?? null;
  }

  /** Every component of every page. */
  get components(): Component[] {
    const below = (outer: Component): Component[] =>
      outer.children.flatMap((child) => [child, ...below(child)]);
    return this.pages.flatMap(below);
  }

  get session(): Session {
    return session;
  }

  get webApp(): WebApp {
    return application;
  }

  get alive(): boolean {
    return mounted.size > 0;
  }

  get requestPath(): string {
    return execution.page?.requestPath ?? '/';
  }

  get queryString(): string | null {
    return globalThis.location?.search.slice(1) || null;
  }

  /** ZK's `DesktopCleanup`, which is told when the visitor leaves. */
  addListener(listener: { cleanup(desktop: Desktop): void }): void {
    if (!listener.cleanup) throw new TypeError('A desktop takes only listeners with a cleanup method');
    this.#listeners.add(listener);
    globalThis.addEventListener?.('pagehide', () => this.removeListener(listener) && listener.cleanup(this), {
      once: true,
    });
  }

  removeListener(listener: object): boolean {
    return this.#listeners.delete(listener);
  }

  getComponentByUuidIfAny(uuid: string): Component | null {
    return this.components.find((each) => clientAttributes.get(each)?.get('id') === uuid) ?? null;
  }

  getComponentByUuid(uuid: string): Component {
    const found = this.getComponentByUuidIfAny(uuid);
    if (!found) throw uiError(`No component has the uuid "${uuid}"`, 'ComponentNotFoundException');
    return found;
  }

  getPageIfAny(id: string): Page | null {
    return this.pages.find((page) => page.id === id) ?? null;
  }

  getPage(id: string): Page {
    const page = this.getPageIfAny(id);
    if (!page) throw new Error(`No page has the id "${id}"`);
    return page;
  }

  hasPage(id: string): boolean {
    return !!this.getPageIfAny(id);
  }

  /** The part of the address after `#`. Setting it adds to the history, and fires no event. */
  get bookmark(): string {
    return currentBookmark();
  }

  set bookmark(name: string) {
    this.setBookmark(name);
  }

  setBookmark(name: string, replace = false): void {
    if (name !== this.bookmark)
      globalThis.history?.[replace ? 'replaceState' : 'pushState'](null, '', `#${encodeURIComponent(name)}`);
  }

  pushHistoryState(state: unknown, title?: string | null, url?: string | null): void {
    history.pushState(state, title ?? '', url ? resolveUrl(url) : null);
  }

  replaceHistoryState(state: unknown, title?: string | null, url?: string | null): void {
    history.replaceState(state, title ?? '', url ? resolveUrl(url) : null);
  }

  /** Kept for pages written for a server. Gives whether it was on, which it always is. */
  enableServerPush(_enable: boolean): boolean {
    return true;
  }
}

export const desktop = /* @__PURE__ */ new Desktop();
