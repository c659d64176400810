export interface PreferenceValues {
  theme?: string;
  /** The title of the alternate style sheets that are on. */
  styleSheet?: string;
  /** In pixels. */
  fontSize?: number;
  density?: 'compact' | 'touch';
  /** Colours by the name of their variable, such as `accent`. */
  colors?: Record<string, string>;
  /** Takes effect when the page is next loaded. */
  locale?: string;
  /** Positions and sizes, by page and id. */
  layout?: Record<string, Record<string, string>>;
}

/** What is stored, in the browser and on a back end. */
export interface StoredPreferences {
  readonly format: 1;
  readonly values: PreferenceValues;
}

const KEY = 'zulc.preferences';

const isText = (value: unknown): boolean => typeof value === 'string';
const isTable = (isItem: (item: unknown) => boolean) => (value: unknown) =>
  value instanceof Object && !Array.isArray(value) && Object.values(value).every(isItem);

const CHECKS: Record<keyof PreferenceValues, (value: unknown) => boolean> = {
  theme: isText,
  styleSheet: isText,
  fontSize: (value) => typeof value === 'number' && value >= 8 && value <= 48,
  density: (value) => value === 'compact' || value === 'touch',
  colors: isTable((color) =>
    /^(?:#[\da-f]{3,8}|[a-z]+|(?:rgb|hsl|oklch)a?\([\d\s.,%/]+\))$/i.test(String(color)),
  ),
  locale: (value) => /^[a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_](?:[A-Z]{2}|\d{3}))?$/.test(String(value)),
  layout: isTable(isTable(isText)),
};

export function isValid(name: string, value: unknown): boolean {
  return Object.hasOwn(CHECKS, name) && CHECKS[name as keyof PreferenceValues](value);
}

/** The sound values of what was stored. A damaged one is left out, and so has its default. */
export function valuesIn(stored: unknown): PreferenceValues {
  const { format, values } = Object(stored) as Partial<StoredPreferences>;
  return Object.fromEntries(
    Object.entries(format === 1 ? Object(values) : {}).filter(([name, value]) => isValid(name, value)),
  );
}

export function readStored(): PreferenceValues {
  try {
    return valuesIn(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return {};
  }
}

export function writeStored(stored: StoredPreferences): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(stored));
  } catch {
    // With storage blocked, preferences last as long as the page.
  }
}
