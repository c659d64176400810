import { setLocale } from '../../format/locale.js';
import { setTimeZone } from '../../format/time-zone.js';

export const PREFERRED_LOCALE = 'org.zkoss.web.preferred.locale';
export const PREFERRED_TIME_ZONE = 'org.zkoss.web.preferred.timeZone';

const SETTERS = new Map([
  [PREFERRED_LOCALE, setLocale],
  [PREFERRED_TIME_ZONE, setTimeZone],
]);

/** Stores these attributes apart from the session, which cannot be read before a page's classes have loaded. */
export function storePreferences(attributes: ReadonlyMap<string, unknown>): void {
  for (const name of SETTERS.keys()) {
    const value = attributes.get(name);
    sessionStorage.removeItem(name);
    if (value != null && String(value) !== '[object Object]') sessionStorage.setItem(name, String(value));
  }
}

/** Takes the locale and time zone that an earlier page chose for the session. */
export function applyPreferences(): void {
  try {
    for (const [name, set] of SETTERS) {
      const value = sessionStorage.getItem(name);
      if (value) set(value);
    }
  } catch {
    // Without storage, no earlier page can have chosen.
  }
}
