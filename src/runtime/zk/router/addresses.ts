/** Where in the browser's address the router keeps its path. */
export interface Addresses {
  hrefOf(path: string): string;
  /** The path, with its query, that an address stands for. Null if it is not the router's. */
  pathOf(url: URL): string | null;
}

/** After `#`, which any static host serves from any folder. */
export const inFragment: Addresses = {
  hrefOf: (path) => `#${path}`,
  pathOf({ origin, pathname, hash }) {
    const isHere = origin === location.origin && pathname === location.pathname;
    return isHere && /^(?:#\/|$)/.test(hash) ? hash.slice(1) || '/' : null;
  },
};

/** Below a folder, all of whose addresses the host must answer with the one document. */
export function belowBase(given: string): Addresses {
  const base = given.replace(/\/$/, '');
  return {
    hrefOf: (path) => base + path,
    pathOf: ({ origin, pathname, search }) =>
      origin === location.origin && `${pathname}/`.startsWith(`${base}/`)
        ? (pathname.slice(base.length) || '/') + search
        : null,
  };
}

/** The parameters of a path, if it fits a pattern such as `/orders/:id`. */
export function parametersOf(pattern: string, path: string): Record<string, string> | null {
  const [wanted, given] = [pattern, path].map((each) => each.split('/').filter(Boolean));
  if (wanted.length !== given.length) return null;
  const found: Record<string, string> = {};
  try {
    for (const [at, part] of wanted.entries()) {
      const value = decodeURIComponent(given[at]);
      if (part.startsWith(':')) found[part.slice(1)] = value;
      else if (part !== value) return null;
    }
  } catch {
    // Text that is wrongly encoded names no page.
    return null;
  }
  return found;
}
