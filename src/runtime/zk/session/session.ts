import { storePreferences } from './preferred-locale.js';
import { AttributeHolder, scopes } from '../../core/scopes.js';
import { deserialize, serialize } from './serialize.js';
import { application, type WebApp } from '../web-app.js';

const KEY = 'zulc.session';
const FORMAT = 1;

let attributes: Map<string, unknown> | undefined;

function load(): Map<string, unknown> {
  try {
    const { format, data } = JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as {
      format?: number;
      data?: unknown;
    };
    const stored = format === FORMAT ? deserialize(data) : undefined;
    if (stored instanceof Map) return stored;
  } catch {
    // Blocked storage or a damaged value gives an empty session.
  }
  return new Map();
}

function save(): void {
  if (!attributes || typeof window === 'undefined') return;
  try {
    storePreferences(attributes);
    if (attributes.size)
      sessionStorage.setItem(KEY, JSON.stringify({ format: FORMAT, data: serialize(attributes) }));
    else sessionStorage.removeItem(KEY);
  } catch (error) {
    console.warn('The session could not be stored, so it ends with this page.', error);
  }
}

/** The attributes of the session. They are live objects, so they are stored when the page is left. */
export function sessionAttributes(): Map<string, unknown> {
  if (!attributes) {
    attributes = load();
    globalThis.addEventListener?.('pagehide', save);
  }
  return attributes;
}

/** Lets a plain name in EL find an attribute of the session. */
export function useSession(): void {
  scopes.session = sessionAttributes;
}

/** What one browser tab remembers from page to page. It proves nothing to a back end. */
export class Session extends AttributeHolder {
  get attributes(): Map<string, unknown> {
    return sessionAttributes();
  }

  get webApp(): WebApp {
    return application;
  }

  /** The session stands in for the servlet container's too. */
  get nativeSession(): this {
    return this;
  }

  /** Forgets every attribute. */
  invalidate(): void {
    this.attributes.clear();
    save();
  }
}

export const session = /* @__PURE__ */ new Session();

export const Sessions = {
  getCurrent: (): Session => session,
};
