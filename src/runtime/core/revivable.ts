/** The project's classes that this page has loaded, by a name that is the same on every page. */
export const classesByName = new Map<string, { prototype: object }>();

/** The name of `Big` among them. */
export const DECIMAL = 'big.js';

/** The plugin calls this for each exported class, so that instances in the session get their methods back. */
export function revivable(name: string, type: { prototype: object }): void {
  classesByName.set(name, type);
}
