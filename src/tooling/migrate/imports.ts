import { dirname, isAbsolute, relative } from 'node:path';

interface Import {
  readonly from: string;
  readonly exported: string;
  readonly local: string;
  isValue: boolean;
}

/** The imports of one module, each under a name that nothing else in it has. */
export class Imports {
  readonly #imports = new Map<string, Import>();
  readonly #taken: Set<string>;

  constructor(
    private readonly path: string,
    declared: Iterable<string>,
    /** What the name of a Java file ends with in an import. */
    private readonly javaEnding = '.js',
  ) {
    this.#taken = new Set(declared);
  }

  add(from: string, exported: string, isValue: boolean): string {
    const key = `${from}#${exported}`;
    if (!this.#imports.has(key)) {
      const stem =
        exported === '*' ? 'java' : exported === 'default' ? /([\w$]+)\.\w+$/.exec(from)![1] : exported;
      let local = stem;
      for (let count = 2; this.#taken.has(local); count++) local = stem + count;
      this.#taken.add(local);
      this.#imports.set(key, { from, exported, local, isValue });
    }
    const entry = this.#imports.get(key)!;
    entry.isValue ||= isValue;
    return entry.local;
  }

  #specifier(from: string): string {
    if (!isAbsolute(from)) return from;
    const path = relative(dirname(this.path), from)
      .replaceAll('\\', '/')
      .replace(/\.ts$/, '.js')
      .replace(/\.java$/, this.javaEnding);
    return path.startsWith('../') ? path : `./${path}`;
  }

  /** The declarations for the names that `body` uses: packages first, then files in the order of their first use. */
  text(body: string): string {
    const words = new Set(body.match(/[\w$]+/g));
    const all = [...this.#imports.values()].filter(({ local }) => words.has(local));
    const sources = [...new Set(all.map(({ from }) => from))];
    const ordered = [...sources.filter((from) => !isAbsolute(from)).sort(), ...sources.filter(isAbsolute)];
    const lines = ordered.map((source) => {
      const entries = all
        .filter(({ from }) => from === source)
        .sort((left, right) => left.local.localeCompare(right.local));
      const from = `from '${this.#specifier(source)}';`;
      if (entries[0].exported === '*') return `import * as ${entries[0].local} ${from}`;
      const typesOnly = entries.every(({ isValue }) => !isValue);
      const names = entries.map(
        ({ exported, local, isValue }) =>
          `${isValue || typesOnly ? '' : 'type '}${exported === local ? local : `${exported} as ${local}`}`,
      );
      return `import ${typesOnly ? 'type ' : ''}{ ${names.join(', ')} } ${from}`;
    });
    return lines.join('\n');
  }
}
