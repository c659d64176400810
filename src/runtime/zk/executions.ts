import { currentPage } from '../page/mount.js';
import { createPage, requirePage } from '../page/other-pages.js';
import type { PageDefinition } from '../page/page-definition.js';
import { componentsOf, Scope, type Arguments } from '../page/scope.js';
import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import { callListener, type Event, type EventListener } from '../core/event.js';
import { execution, order, post } from '../core/execution.js';
import { Page } from '../core/page.js';
import { resolveUrl, site } from '../core/url.js';
import { desktop, type Desktop } from './desktop.js';
import { browserVersions, headers, queryValues } from '../page/request.js';
import { AttributeHolder, scopes } from '../core/scopes.js';
import { session, type Session } from './session/session.js';

type Given = Arguments | Map<string, unknown> | null | undefined;
type Source = string | PageDefinition;

/** Goes to another page or address. What is being built stops. */
export function redirect(uri: string | null, target?: string | boolean | null): void {
  const isElsewhere = typeof target === 'string' && target !== '' && target !== '_self';
  if (!isElsewhere) scopes.redirects++;
  if (typeof location === 'undefined') return;
  const url = resolveUrl(uri ?? '');
  if (uri && !url) throw uiError(`"${uri}" is script, not an address`);
  if (isElsewhere) open(url || location.href, target);
  else if (url) location.assign(url);
  else location.reload();
}

function create(
  source: Source,
  parent: Component | null,
  before: Component | null,
  given: Given,
): Component[] {
  const page = parent?.page ?? currentPage() ?? new Page();
  const scope = new Scope(page).derive({ path: page.requestPath });
  const definition = typeof source === 'string' ? requirePage(scope, source) : source;
  const arg = given instanceof Map ? Object.fromEntries(given) : (given ?? {});
  const parts = createPage(scope, definition, parent ?? page, before, arg);
  const roots = componentsOf(parts);
  if (roots.length === 0) order.resultLater?.(() => componentsOf(parts)[0] ?? null);
  return roots;
}

/** What a request was in ZK: the address, the arguments of the page being built, and ways to go elsewhere. */
export class Execution extends AttributeHolder {
  get attributes(): Map<string, unknown> {
    return scopes.request;
  }

  /** The arguments of the page that is being built. */
  get arg(): Map<string, unknown> {
    return new Map(Object.entries(execution.arg ?? {}));
  }

  get desktop(): Desktop {
    return desktop;
  }

  get session(): Session {
    return session;
  }

  get parameterMap(): Map<string, string[]> {
    return queryValues();
  }

  get contextPath(): string {
    return site.base.slice(0, -1);
  }

  get scheme(): string {
    return location.protocol.slice(0, -1);
  }

  get serverName(): string {
    return location.hostname;
  }

  get serverPort(): number {
    return Number(location.port) || (location.protocol === 'https:' ? 443 : 80);
  }

  get userAgent(): string {
    return navigator.userAgent;
  }

  /** Setting it keeps the page from being built, as after a redirect. */
  set voided(isVoided: boolean) {
    if (isVoided) scopes.redirects++;
  }

  getParameter(name: string): string | null {
    return queryValues().get(name)?.[0] ?? null;
  }

  getParameterValues(name: string): string[] | null {
    return queryValues().get(name) ?? null;
  }

  getHeader(name: string): string | null {
    return headers().get(name.toLowerCase()) ?? null;
  }

  /** The version of the named browser if this is it; without a name, the engine's name. */
  getBrowser(name?: string): unknown {
    const versions = browserVersions();
    return name ? (versions.get(name) ?? null) : versions.has('gecko') ? 'gecko' : 'webkit';
  }

  getHeaderNames(): string[] {
    return [...headers().keys()].filter((name) => name === name.toLowerCase());
  }

  /** A path from the web root, for one from the current page. */
  toAbsoluteURI(uri: string, _skipInclude?: boolean): string {
    if (/^(?:[a-z][\w+.-]*:|[/~])/i.test(uri)) return uri;
    return (currentPage()?.requestPath ?? '/').replace(/[^/]*$/, '') + uri;
  }

  postEvent(event: Event): void {
    post(() => event.target?.dispatchEvent(event));
  }

  log(message: string, error?: unknown): void {
    console.log(message, error ?? '');
  }

  encodeURL(uri: string): string {
    return resolveUrl(uri);
  }

  sendRedirect(uri: string | null, target?: string | null): void {
    redirect(uri, target);
  }

  forward(uri: string): void {
    redirect(uri);
  }

  /** Builds a page into `parent`, or as roots of the current page, and gives its first component. */
  createComponents<Root extends Component = Component>(
    page: Source,
    parent?: Component | null,
    arg?: Given,
  ): Root;
  /** Builds a page without attaching it, and gives all its roots. */
  createComponents(page: Source, arg: Given): Component[];
  /** Builds a page before one of `parent`'s children. `resolver` is asked for names that the page does not know. */
  createComponents(
    page: Source,
    parent: Component | null,
    before: Component | null,
    resolver: unknown,
    arg?: Given,
  ): Component[];
  createComponents(page: Source, ...rest: unknown[]): Component | Component[] | null {
    const [second, third, resolver, last] = rest as [
      Component | null,
      Component | null,
      Page['resolvers'][0] | null,
      Given,
    ];
    if (rest.length > 2) {
      if (resolver) (second?.page ?? currentPage())?.resolvers.push(resolver);
      return create(page, second, third, last);
    }
    if (rest.length !== 1 || (second && 'drawElement' in second))
      return create(page, second ?? null, null, third as Given)[0] ?? null;
    const roots = create(page, null, null, second as Given);
    for (const root of roots) root.detach();
    return roots;
  }

  /** The compiler turns literal markup into a page before it gets here. */
  createComponentsDirectly(
    page: PageDefinition | string,
    _extension?: string | null,
    parent?: Component | null,
    arg?: Given,
  ): Component {
    if (typeof page === 'string')
      throw uiError(
        'Markup cannot be compiled in the browser. Put it in a page, and pass what varies as arguments.',
      );
    return this.createComponents(page, parent ?? null, arg);
  }
}

export const current = /* @__PURE__ */ new Execution();

export const Executions = {
  getCurrent: (): Execution => current,
  createComponents: /* @__PURE__ */ current.createComponents.bind(current) as Execution['createComponents'],
  createComponentsDirectly: /* @__PURE__ */ current.createComponentsDirectly.bind(current),
  sendRedirect: (uri: string | null, target?: string | null): void => redirect(uri, target),
  forward: (uri: string): void => redirect(uri),
  encodeURL: (uri: string): string => resolveUrl(uri),
  /** Calls `listener` with `event` in a turn of its own, after which bindings are brought up to date. */
  schedule: (_desktop: Desktop, listener: EventListener, event: Event): void =>
    post(() => callListener(listener, event)),
};
