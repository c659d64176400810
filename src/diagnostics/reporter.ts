import type { Location } from './source-file.js';
import { catalogue, type Code } from './catalogue.js';
import type { Entry } from './entry.js';

/** A mistake in the input. Lines and columns count from 1. */
export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  severity: 'error' | 'warning';
  code: string;
  message: string;
}

type Blanks<Message> = Message extends `${string}{${infer Name}}${infer Rest}` ? Name | Blanks<Rest> : never;

/** The values that the message of a code asks for, and perhaps a name to suggest. */
export type Values<C extends Code> = Record<Blanks<(typeof catalogue)[C]['message']>, string | number> & {
  suggestion?: string | undefined;
};

/** Collects diagnostics, so that one run reports them all. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** Whether something that `--preview` excuses was reported. */
  isIncomplete = false;
  readonly #seen = new Set<string>();

  constructor(readonly preview = false) {}

  get failed(): boolean {
    return this.diagnostics.some((diagnostic) => diagnostic.severity === 'error');
  }

  report<C extends Code>(code: C, { file, offset }: Location, values: Values<C>): void {
    const entry: Entry = catalogue[code];
    const blanks: Record<string, unknown> = values;
    let message = entry.message.replace(/\{(\w+)\}/g, (_, name: string) => String(blanks[name]));
    if (values.suggestion) message += ` Did you mean "${values.suggestion}"?`;
    const key = `${file.path}:${offset}:${message}`;
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    const lenient = entry.severity === 'warning' || (entry.severity === 'preview' && this.preview);
    this.isIncomplete ||= entry.severity === 'preview';
    const severity = lenient ? 'warning' : 'error';
    this.diagnostics.push({ file: file.path, ...file.position(offset), severity, code, message });
  }
}
