import type { Component } from '../core/component.js';
import { uiError } from '../core/errors.js';
import { track } from '../core/execution.js';
import { Library } from '../core/library-properties.js';
import { prepare } from '../core/loading.js';
import { setLocale } from '../format/locale.js';
import { applyAppearance } from './appearance.js';
import { keepLayout, resetLayout } from './layout-memory.js';
import {
  isValid,
  readStored,
  valuesIn,
  writeStored,
  type PreferenceValues,
  type StoredPreferences,
} from './preference-values.js';
import { lookListeners, showChosenTheme, switchListeners, rememberTheme, Themes } from './themes.js';

/** Keeps a user's preferences on a back end. */
export interface PreferenceStore {
  /** Null if the user has none yet. */
  load(): Promise<StoredPreferences | null> | StoredPreferences | null;
  save(preferences: StoredPreferences): unknown;
}

let values: PreferenceValues | undefined;
let store: PreferenceStore | undefined;

function apply(): void {
  const isCompact = Themes.getCurrentTheme().endsWith('_c');
  applyAppearance({ ...(isCompact && { density: 'compact' }), ...values });
}

function applyLocale(): void {
  const locale = values?.locale ?? Library.getProperty('org.zkoss.web.preferred.locale');
  if (locale) setLocale(locale);
  if (locale && globalThis.document) document.documentElement.lang = locale.replaceAll('_', '-');
}

function keep(next: PreferenceValues): void {
  values = next;
  const stored = { format: 1, values } as const;
  writeStored(stored);
  track(store?.save(stored));
  for (const listener of lookListeners) listener();
}

/** Shows what the user chose before. Pages wait for it. The compiler calls it in a project that has themes or preferences. */
export function restoreLook(): PreferenceValues {
  if (values) return values;
  values = readStored();
  applyLocale();
  lookListeners.add(apply);
  // A page's alternate sheets arrive after this.
  if (globalThis.document) document.head.addEventListener('load', apply, { capture: true });
  switchListeners.add((theme) => keep({ ...values, theme }));
  // After the start-up listeners, which register themes.
  prepare(Promise.resolve().then(showChosenTheme));
  return values;
}

/** What a user has chosen for themselves. It is kept in the browser, and perhaps on a back end. */
export const Preferences = {
  get<Name extends keyof PreferenceValues>(name: Name): PreferenceValues[Name] {
    return name === 'theme' ? (Themes.getCurrentTheme() as PreferenceValues[Name]) : restoreLook()[name];
  },

  /** Null gives one preference its default again. */
  async set<Name extends keyof PreferenceValues>(
    name: Name,
    value: PreferenceValues[Name] | null,
  ): Promise<void> {
    if (value != null && !isValid(name, value))
      throw uiError(`${JSON.stringify(value)} is not a valid ${name}`);
    const { [name]: _, ...others } = restoreLook();
    if (name === 'theme' && value) return Themes.setTheme(value as string);
    keep(value == null ? others : { ...others, [name]: value });
    if (name === 'layout' && !value) resetLayout();
    if (name !== 'theme') return undefined;
    rememberTheme('');
    return showChosenTheme();
  },

  /** Forgets every preference. */
  reset(): Promise<void> {
    restoreLook();
    values = {};
    resetLayout();
    return Preferences.set('theme', null);
  },

  /** Gives the windows, panels, regions, splitters, portals and columns at or below `root` the places that the user dragged them to, and remembers new ones. */
  rememberLayout(root: Component): void {
    keepLayout(
      root,
      () => restoreLook().layout ?? {},
      (layout) => keep({ ...values, layout }),
    );
  },

  /** Loads the preferences from `given`, and saves every change to it. If loading fails, those of the browser stay. */
  useStore(given: PreferenceStore): Promise<void> {
    restoreLook();
    const load = async (): Promise<void> => {
      const loaded = await given.load();
      store = given;
      if (!loaded) return;
      values = valuesIn(loaded);
      writeStored({ format: 1, values });
      applyLocale();
      rememberTheme(values.theme ?? '');
      await showChosenTheme();
    };
    const loading = load();
    prepare(loading);
    return loading;
  },
};
