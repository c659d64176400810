/** A string literal. */
export function quote(text: string): string {
  if (/^[ -&(-[\]-~]*$/.test(text)) return `'${text}'`;
  const escaped = JSON.stringify(text).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;
}

function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** A key of an object literal. */
export function key(name: string): string {
  return name === '__proto__' ? `[${quote(name)}]` : isIdentifier(name) ? name : quote(name);
}

export function objectLiteral(entries: Iterable<readonly [name: string, code: string]>): string {
  const members = [...entries].map(([name, code]) => `${key(name)}: ${code}`);
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

/** Lines of code, indented as the blocks around them are. */
export class Writer {
  readonly #lines: string[] = [];
  #indent = '';

  line(code: string): void {
    this.#lines.push(this.#indent + code);
  }

  block(open: string, body: () => void, close = '});'): void {
    this.line(open);
    this.#indent += '  ';
    body();
    this.#indent = this.#indent.slice(2);
    this.line(close);
  }

  toString(): string {
    return this.#lines.join('\n');
  }
}

export function arrayLiteral(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}

/** The entries that have a value. */
export function present(
  entries: Readonly<Record<string, string | false | undefined>>,
): [name: string, code: string][] {
  return Object.entries(entries).filter((entry): entry is [string, string] => !!entry[1]);
}
