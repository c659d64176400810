import { execute, post } from '../../core/execution.js';
import { AttributeHolder, scopes } from '../../core/scopes.js';
import { setTimeZone } from '../../format/time-zone.js';
import { switchLanguage } from '../language.js';
import { application, type WebApp } from '../web-app.js';
import { PREFERRED_LOCALE, PREFERRED_TIME_ZONE } from './preferred-locale.js';
import { readSession, storedText, writeSession } from './storage.js';

let attributes: Map<string, unknown> | undefined;
/** What this page stored last. */
let lastStored: string | null = null;
let isSaveWanted = false;

function save(): void {
  isSaveWanted = false;
  if (!attributes || typeof window === 'undefined') return;
  writeSession(attributes);
  lastStored = storedText();
}

/** A change is stored at once, so that a warning is seen where it is caused, and a new tab gets a true copy. */
function saveSoon(): void {
  if (!isSaveWanted) queueMicrotask(save);
  isSaveWanted = true;
}

/** A page that Back restores still has the session as it left it, and would write that over a newer one. */
function catchUp({ persisted }: PageTransitionEvent): void {
  if (!persisted || storedText() === lastStored) return;
  attributes!.clear();
  for (const [name, value] of readSession()) attributes!.set(name, value);
  execute(() => {});
}

/** The attributes of the session. They are live objects, so they are stored again when the page is left. */
export function sessionAttributes(): Map<string, unknown> {
  if (!attributes) {
    attributes = readSession();
    globalThis.addEventListener?.('pagehide', save);
    globalThis.addEventListener?.('pageshow', catchUp);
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

  /** As in ZK, a preferred locale or time zone holds from the next event on. */
  override setAttribute(name: string, value: unknown): unknown {
    const chosen = value == null ? null : String(value);
    if (name === PREFERRED_LOCALE) post(() => switchLanguage(chosen), -Infinity);
    if (name === PREFERRED_TIME_ZONE) post(() => setTimeZone(chosen), -Infinity);
    saveSoon();
    return super.setAttribute(name, value);
  }

  get webApp(): WebApp {
    return application;
  }

  /** The session stands in for the servlet container's too. */
  get nativeSession(): this {
    return this;
  }

  override removeAttribute(name: string): unknown {
    saveSoon();
    return super.removeAttribute(name);
  }

  /** Forgets every attribute. */
  invalidate(): void {
    this.attributes.clear();
    save();
  }
}

export const session = /* @__PURE__ */ new Session();

export const Sessions = {
  getCurrent: (_create?: boolean): Session => session,
};
