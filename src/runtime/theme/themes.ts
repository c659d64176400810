import { resolveUrl } from '../core/url.js';
import { builtInSheets, THEME_ELEMENT, themeInCookie } from './built-in.js';
import { keepPreferredTheme, preferredTheme } from './preferred-theme.js';
import { themeRequest } from './theme-request.js';
import { nearestBuiltIn, StandardTheme, ThemeOrigin, ThemeRegistry } from './registry.js';
import { INLINE_SHEET, swapSheets } from './sheet.js';

/** Knows which theme the user chose. The default keeps it in the `zktheme` cookie. */
export interface ThemeResolver {
  getTheme(): string | null | undefined;
  setTheme(execution: null, name: string): void;
}

/** Decides which sheets make up the current theme. `uris` are those that it has by default. */
export interface ThemeProvider {
  getThemeURIs(execution: null, uris: string[]): Iterable<string>;
}

const TABLET = 'tablet:';
const YEAR = 365 * 24 * 60 * 60;

const cookieResolver: ThemeResolver = {
  getTheme: () => (globalThis.document ? themeInCookie() : null),
  setTheme(_, name) {
    if (globalThis.document)
      document.cookie = `zktheme=${name.replace(/[^\w.-]/g, '')}; path=/; max-age=${name ? YEAR : 0}; samesite=lax`;
  },
};

/** The replaceable parts of the theme system. */
export const ThemeFns = {
  themeRegistry: /* @__PURE__ */ new ThemeRegistry(),
  themeResolver: cookieResolver,
  themeProvider: null as ThemeProvider | null,
};

/** A resolver that was written for a server takes a request, and a response before the name. */
function resolvedTheme(): string | null | undefined {
  return Reflect.apply(ThemeFns.themeResolver.getTheme, ThemeFns.themeResolver, [themeRequest]);
}

/** @internal */
export function rememberTheme(name: string): void {
  const { themeResolver } = ThemeFns;
  Reflect.apply(
    themeResolver.setTheme,
    themeResolver,
    themeResolver.setTheme.length > 2 ? [themeRequest, null, name] : [null, name],
  );
}

/** Told after the look has changed. */
export const lookListeners = new Set<() => void>();

let shown: string | undefined;
const warned = new Set<string>();

/** The theme of that name, in its variant for touch screens where this is one. */
function find(name: string): StandardTheme | null {
  const { themeRegistry } = ThemeFns;
  const isTablet = globalThis.matchMedia?.('(pointer: coarse)').matches;
  return (
    (isTablet ? themeRegistry.getTheme(TABLET + name) : null) ??
    themeRegistry.getTheme(name) ??
    themeRegistry.getTheme(nearestBuiltIn(name) ?? '')
  );
}

/** The first of `names` that is a theme, else the one of the highest priority. */
function choose(...names: (string | null | undefined)[]): string {
  for (const name of [...names, preferredTheme()]) {
    if (name && find(name)) return name;
    if (name && !warned.has(name)) console.warn(`There is no theme "${name}", so another is used.`);
    if (name) warned.add(name);
  }
  return Themes.getThemes().sort((a, b) => Themes.getPriority(a) - Themes.getPriority(b))[0];
}

function folderOf({ name, origin }: StandardTheme): string {
  return `${origin === ThemeOrigin.FOLDER ? '/theme' : '~.'}/${name.replace(TABLET, '')}${name.startsWith(TABLET) ? '/tablet' : ''}/`;
}

const isBuiltIn = (theme: StandardTheme): boolean =>
  builtInSheets.has(theme.name) && !theme.uri && theme.origin === ThemeOrigin.JAR;

async function show(name: string): Promise<boolean> {
  const theme = find(name)!;
  const own = isBuiltIn(theme)
    ? INLINE_SHEET + encodeURIComponent(builtInSheets.get(theme.name)!)
    : theme.uri || `${folderOf(theme)}theme.css`;
  const uris = [...(ThemeFns.themeProvider?.getThemeURIs(null, [own]) ?? [own])];
  if (globalThis.document && !(await swapSheets(THEME_ELEMENT, uris.map(resolveUrl)))) return false;
  shown = name;
  for (const listener of lookListeners) listener();
  return true;
}

/** Shows the theme that the cookie, the library property or the priorities choose. */
export async function showChosenTheme(): Promise<void> {
  keepPreferredTheme();
  await show(choose(resolvedTheme()));
}

/** Told when code has switched the theme. */
export const switchListeners = new Set<(name: string) => void>();

export const Themes = {
  /** After the name, in any order: a display name, a priority, a `ThemeOrigin`, and the URL of a `.css` file. */
  register(name: string, ...details: (string | number)[]): void {
    const theme = new StandardTheme(name);
    for (const detail of details) {
      if (typeof detail === 'number') theme.priority = detail;
      else if (detail === 'JAR' || detail === 'FOLDER') theme.origin = detail;
      else theme[/\.css(?:\?|$)/.test(detail) ? 'uri' : 'displayName'] = detail;
    }
    ThemeFns.themeRegistry.register(theme);
  },

  /** Switches the theme and remembers it. It resolves when the theme is shown, and rejects if its sheet cannot be loaded. */
  async setTheme(...args: [name: string] | [execution: unknown, name: string]): Promise<void> {
    const name = choose(args.at(-1) as string);
    const earlier = shown ?? resolvedTheme() ?? '';
    // At once, since pages written for ZK go on to reload.
    rememberTheme(name);
    try {
      if (await show(name)) for (const listener of switchListeners) listener(name);
    } catch (error) {
      if (resolvedTheme() === name) rememberTheme(earlier);
      throw error;
    }
  },

  getCurrentTheme: (): string => shown ?? choose(resolvedTheme()),
  getTheme: (_execution?: unknown): string => Themes.getCurrentTheme(),
  getThemes: (): string[] =>
    ThemeFns.themeRegistry
      .getThemes()
      .map(({ name }) => name)
      .filter((name) => !name.startsWith(TABLET)),
  hasTheme: (name: string): boolean => ThemeFns.themeRegistry.hasTheme(name),
  getDisplayName: (name: string): string => find(name)?.displayName ?? name,
  getPriority: (name: string): number => find(name)?.priority ?? Infinity,
  setDisplayName: (name: string, displayName: string): void =>
    void Object.assign(find(name) ?? {}, { displayName }),
  setPriority: (name: string, priority: number): void => void Object.assign(find(name) ?? {}, { priority }),
};

/** `c:encodeThemeURL`: a `~./` path is looked for in the current theme's folder. */
export function encodeThemeURL(uri: string): string {
  const theme = find(Themes.getCurrentTheme())!;
  return resolveUrl(
    uri.startsWith('~./') && !isBuiltIn(theme) && !theme.uri ? folderOf(theme) + uri.slice(3) : uri,
  );
}
