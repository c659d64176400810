import { scopes } from '../core/scopes.js';

const PREFIX = 'zulc.theme-session ';

/** A resolver runs on every page, and only some carry the session. So what it stores is also kept apart, as text. */
const session = {
  getAttribute(name: string): unknown {
    return scopes.session()?.get(name) ?? globalThis.sessionStorage?.getItem(PREFIX + name) ?? null;
  },

  setAttribute(name: string, value: unknown): void {
    scopes.session()?.set(name, value);
    if (value == null) globalThis.sessionStorage?.removeItem(PREFIX + name);
    else globalThis.sessionStorage?.setItem(PREFIX + name, String(value));
  },

  removeAttribute: (name: string): void => session.setAttribute(name, null),
};

/** What a theme resolver that was written for a server gets in place of its request. */
export const themeRequest = {
  getSession: (_create?: boolean): typeof session => session,
  getParameter: (name: string): string | null => new URLSearchParams(globalThis.location?.search).get(name),
};
