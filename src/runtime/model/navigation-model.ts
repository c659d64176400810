/** An item of a level: `x` is its key, and `y` its data. */
export interface NavigationItem<Data> {
  readonly x: string;
  readonly y: Data | null;
}

interface Entry<Data> {
  readonly key: string;
  data: Data | null;
  readonly below: NavigationLevel<Data>;
}

type Path = string | readonly string[];

/** The items at one depth of a `NavigationModel`, of which one is current: at first, the first. */
export class NavigationLevel<Data = unknown> {
  /** Arguments for what shows this level. */
  context = new Map<string, unknown>();
  /** @internal */
  readonly entries: Entry<Data>[] = [];
  #chosen: Entry<Data> | undefined;

  /** `level` counts from 1. */
  constructor(readonly level: number) {}

  get currentKey(): string | null {
    return this.#current?.key ?? null;
  }

  get current(): Data | null {
    return this.#current?.data ?? null;
  }

  /** The level below the current item, if it has items. */
  get child(): NavigationLevel<Data> | null {
    return this.#current?.below.entries.length ? this.#current.below : null;
  }

  get items(): NavigationItem<Data>[] {
    return this.entries.map(({ key, data }) => ({ x: key, y: data }));
  }

  navigateTo(key: string): NavigationLevel<Data> {
    this.#chosen = this.entry(key);
    return this;
  }

  /** @internal */
  entry(key: string): Entry<Data> {
    const found = this.entries.find((each) => each.key === key);
    if (!found) throw new RangeError(`Level ${this.level} has no item "${key}"`);
    return found;
  }

  /** @internal */
  insert(key: string, data: Data | null, index = this.entries.length): Entry<Data> {
    if (this.entries.some((each) => each.key === key))
      throw new RangeError(`Level ${this.level} has an item "${key}" already`);
    const entry = { key, data, below: new NavigationLevel<Data>(this.level + 1) };
    this.entries.splice(index, 0, entry);
    return entry;
  }

  get #current(): Entry<Data> | undefined {
    return this.#chosen && this.entries.includes(this.#chosen) ? this.#chosen : this.entries[0];
  }
}

const keysOf = (path: Path): readonly string[] => (typeof path === 'string' ? path.split('/') : path);

/** A tree of places, such as `Shop/Orders`, with one current on each level. `<apply>` shows a level. */
export class NavigationModel<Data = unknown> {
  readonly root = new NavigationLevel<Data>(1);

  /** Gives the data that the path had. Items above it that are missing are made, without data. */
  put(path: Path, data: Data): Data | null {
    let level = this.root;
    let entry: Entry<Data> | undefined;
    for (const key of keysOf(path)) {
      entry = level.entries.find((each) => each.key === key) ?? level.insert(key, null);
      level = entry.below;
    }
    const old = entry!.data;
    entry!.data = data;
    return old;
  }

  /** Adds an item after the one at `path`. */
  append(path: Path, key: string, data: Data): void {
    const [level, index] = this.#find(path);
    level.insert(key, data, index + 1);
  }

  insertBefore(path: Path, key: string, data: Data): void {
    const [level, index] = this.#find(path);
    level.insert(key, data, index);
  }

  /** Removes an item with those below it, and gives its data. */
  remove(path: Path): Data | null {
    const [level, index] = this.#find(path);
    return level.entries.splice(index, 1)[0].data;
  }

  /** Makes each item on the path current. A path that leads nowhere is an error, and changes nothing. */
  navigateToByPath(path: Path): void {
    this.#find(path);
    keysOf(path).reduce((level, key) => level.navigateTo(key).entry(key).below, this.root);
  }

  #find(path: Path): [level: NavigationLevel<Data>, index: number] {
    const keys = keysOf(path);
    const level = keys.slice(0, -1).reduce((above, key) => above.entry(key).below, this.root);
    return [level, level.entries.indexOf(level.entry(keys.at(-1)!))];
  }
}
