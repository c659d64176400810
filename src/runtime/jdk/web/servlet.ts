// The servlet API, as far as a browser can answer it: a view of ZK's execution and session.
import { signedIn } from '../../zk/current-user.js';
import { current } from '../../zk/executions.js';
import { session } from '../../zk/session/session.js';
import { application } from '../../zk/web-app.js';
import { StringBuilder } from '../lang/string-builder.js';
import type { Dynamic, int } from '../language/types.js';
import { ListIterator } from '../util/list-iterator.js';
import { SecurityUtil, type Authentication } from './security.js';

interface Holder {
  readonly attributes: Map<string, unknown>;
  getAttribute(name: string): unknown;
  setAttribute(name: string, value: unknown): unknown;
  removeAttribute(name: string): unknown;
}

abstract class Attributes {
  protected abstract get holder(): Holder;

  getAttribute(name: string): Dynamic {
    return this.holder.getAttribute(name);
  }

  setAttribute(name: string, value: unknown): void {
    if (value == null) this.holder.removeAttribute(name);
    else this.holder.setAttribute(name, value);
  }

  removeAttribute(name: string): void {
    this.holder.removeAttribute(name);
  }

  getAttributeNames(): ListIterator<string> {
    return new ListIterator([...this.holder.attributes.keys()]);
  }
}

export class ServletContext extends Attributes {
  protected get holder(): Holder {
    return application;
  }

  getContextPath(): string {
    return current.contextPath;
  }
}

export class HttpSession extends Attributes {
  protected get holder(): Holder {
    return session;
  }

  getServletContext(): ServletContext {
    return new ServletContext();
  }

  invalidate(): void {
    session.invalidate();
  }

  /** ZK's session is its own native one. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value === session || HttpSession.prototype.isPrototypeOf(value as object);
  }
}

export class Cookie {
  maxAge: int = -1;
  path: string | null = null;
  secure = false;

  constructor(
    readonly name: string,
    public value: string,
  ) {}
}

export class HttpServletRequest extends Attributes {
  protected get holder(): Holder {
    return current;
  }

  getParameter(name: string): string | null {
    return current.getParameter(name);
  }

  getParameterValues(name: string): string[] | null {
    return current.getParameterValues(name);
  }

  getParameterMap(): Map<string, string[]> {
    return current.parameterMap;
  }

  getParameterNames(): ListIterator<string> {
    return new ListIterator([...current.parameterMap.keys()]);
  }

  getHeader(name: string): string | null {
    return current.getHeader(name);
  }

  /** Those that script may read. */
  getCookies(): Cookie[] | null {
    const pairs = document.cookie
      .split(/;\s*/)
      .filter(Boolean)
      .map((pair) => /^([^=]*)=?(.*)/s.exec(pair)!);
    return pairs.length ? pairs.map(([, name, value]) => new Cookie(name, value)) : null;
  }

  getSession(_create?: boolean): HttpSession {
    return new HttpSession();
  }

  getServletContext(): ServletContext {
    return new ServletContext();
  }

  getContextPath(): string {
    return current.contextPath;
  }

  getRequestURI(): string {
    return location.pathname;
  }

  getRequestURL(): StringBuilder {
    return new StringBuilder(location.origin + location.pathname);
  }

  getServletPath(): string {
    return location.pathname.slice(current.contextPath.length);
  }

  getQueryString(): string | null {
    return location.search.slice(1) || null;
  }

  getScheme(): string {
    return current.scheme;
  }

  getServerName(): string {
    return current.serverName;
  }

  getServerPort(): int {
    return current.serverPort;
  }

  isSecure(): boolean {
    return location.protocol === 'https:';
  }

  getRemoteUser(): string | null {
    return signedIn.user?.name ?? null;
  }

  getUserPrincipal(): Authentication | null {
    return signedIn.user && SecurityUtil.getAuthentication();
  }

  isUserInRole(role: string): boolean {
    return !!signedIn.user?.authorities.some((own) => own === role || own === `ROLE_${role}`);
  }
}

export class HttpServletResponse {
  /** A path from the server's root holds the context path already. */
  sendRedirect(url: string): void {
    const { contextPath } = current;
    current.sendRedirect(
      contextPath && url.startsWith(`${contextPath}/`) ? url.slice(contextPath.length) : url,
    );
  }

  addCookie({ name, value, maxAge, path, secure }: Cookie): void {
    const parts = [
      `${name}=${value ?? ''}`,
      maxAge >= 0 && `max-age=${maxAge}`,
      path && `path=${path}`,
      secure && 'secure',
    ];
    document.cookie = parts.filter(Boolean).join('; ');
  }
}
