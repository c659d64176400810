const properties = new Map<string, string>();

/** Settings by name, as `<library-property>` in `zk.xml` gives them. */
export const Library = {
  getProperty: (name: string, fallback: string | null = null): string | null =>
    properties.get(name) ?? fallback,

  getIntProperty: (name: string, fallback = 0): number =>
    parseInt(properties.get(name) ?? '', 10) || fallback,

  /** The values of a property that lists several. */
  getProperties: (name: string): string[] => properties.get(name)?.split(/\s*,\s*/) ?? [],

  addProperty(name: string, value: string): void {
    properties.set(name, [...Library.getProperties(name), value].join(','));
  },

  /** Returns the value that it had. Null removes the property. */
  setProperty(name: string, value: string | null): string | null {
    const old = Library.getProperty(name);
    if (value == null) properties.delete(name);
    else properties.set(name, value);
    return old;
  },
};
