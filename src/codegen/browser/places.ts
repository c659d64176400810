import type { Place } from '../../analysis/tree/expressions.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import type { Module } from '../module.js';
import { quote } from '../writer.js';

const LONGEST_EXCERPT = 120;

/** Where errors at run time are said to come from. They stand in a table below the code, out of its way. */
export class Places {
  readonly #indices = new Map<string, number>();
  readonly #paths = new Map<SourceFile, string>();
  #name: string | undefined;

  constructor(
    private readonly module: Module,
    private readonly webPath: (file: string) => string,
  ) {}

  codeFor({ location: { file, offset }, excerpt }: Place): string {
    const { line, column } = file.position(offset);
    const shown =
      this.module.options.quotesSource && excerpt?.trim().replace(/\s+/g, ' ').slice(0, LONGEST_EXCERPT);
    if (!this.#paths.has(file)) this.#paths.set(file, this.webPath(file.path));
    const text = `${this.#paths.get(file)}:${line}:${column}${shown ? ` ${shown}` : ''}`;
    if (!this.#indices.has(text)) this.#indices.set(text, this.#indices.size);
    return `${(this.#name ??= this.module.scope.topLevelName('places'))}[${this.#indices.get(text)}]`;
  }

  toString(): string {
    const rows = [...this.#indices.keys()].map((text) => `  ${quote(text)},\n`);
    return this.#name ? `const ${this.#name} = [\n${rows.join('')}];` : '';
  }
}
