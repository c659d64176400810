import { builtInSheets } from './built-in.js';

/** Where a theme's sheet is: `FOLDER` is `/theme/<name>/theme.css`, and `JAR` is `~./<name>/theme.css`. */
export const ThemeOrigin = { JAR: 'JAR', FOLDER: 'FOLDER' } as const;
export type ThemeOrigin = keyof typeof ThemeOrigin;

/** The base of an application's own kinds of theme. */
export class Theme {
  static readonly ThemeOrigin = ThemeOrigin;
  displayName: string;
  /** As in ZK, the lowest number is the highest priority. */
  priority = 1000;
  origin: ThemeOrigin = 'JAR';
  /** The sheet's URL, where it is not that of the origin. */
  uri = '';

  constructor(readonly name = '') {
    this.displayName = name;
  }
}

export class StandardTheme extends Theme {
  constructor(name: string, displayName = name, priority = 1000, origin: ThemeOrigin = 'JAR', uri = '') {
    super(name);
    Object.assign(this, { displayName, priority, origin, uri });
  }
}

/** Holds the themes. Extend it to decide which are available. */
export class ThemeRegistry {
  readonly #themes = new Map<string, StandardTheme>();

  constructor() {
    const titles: Record<string, string> = {
      light: 'Light',
      dark: 'Dark',
      contrast: 'High contrast',
      auto: 'Follow the system',
    };
    for (const name of builtInSheets.keys())
      this.#themes.set(name, new StandardTheme(name, titles[name], name === 'light' ? 500 : 2000));
  }

  register(theme: StandardTheme): boolean {
    this.#themes.set(theme.name, theme);
    return true;
  }

  deregister(theme: StandardTheme): boolean {
    return this.#themes.delete(theme.name);
  }

  getThemes(): StandardTheme[] {
    return [...this.#themes.values()];
  }

  getTheme(name: string): StandardTheme | null {
    return this.#themes.get(name) ?? null;
  }

  hasTheme(name: string): boolean {
    return this.getTheme(name) !== null;
  }
}

const ZK_NAMES = {
  light:
    'iceblue breeze sapphire silvertail atlantic default classicblue deepsea gardensalad poppyred marigold olive aurora lavender macaron mintgreen cheeseandwine winterspring blueberryandraspberry',
  dark: 'ruby amber emerald aquamarine montana violet spaceblack cardinal mysteriousgreen zen',
  contrast: 'wcag wcag_navy wcag_purple',
};

/** The built-in theme that is nearest to one of ZK's. Their compact variants end in `_c`. */
export function nearestBuiltIn(name: string): string | undefined {
  return Object.entries(ZK_NAMES).find(([, names]) =>
    names.split(' ').includes(name.replace(/_c$/, '')),
  )?.[0];
}
