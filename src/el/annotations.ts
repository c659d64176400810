import type { Snippet } from '../diagnostics/snippet.js';
import type { Expression } from './expression.js';
import { withParser, type ElContext } from './parse.js';

/** `@name(a, key=b)`. The simplified `@(…)` has an empty name. */
export interface Annotation {
  readonly name: string;
  /** The whole attribute, which the positions in the expressions refer to. */
  readonly source: Snippet;
  readonly start: number;
  readonly end: number;
  readonly positional: readonly Expression[];
  readonly named: ReadonlyMap<string, Expression>;
}

const HEAD = /@([\w$.-]*)\s*\(/y;
const KEY = /([A-Za-z_$][\w$.-]*)\s*=(?!=)/y;

/** Whether ZUML reads an attribute's value as annotations. */
export function isAnnotated(text: string): boolean {
  return text.includes('@') && /^\s*@[\w$.-]*\s*\([^]*\)\s*$/.test(text);
}

/** Whether the value is in the older form, `@{…}`. */
export function isLegacyAnnotated(text: string): boolean {
  return text.startsWith('@{') && text.trimEnd().endsWith('}');
}

/** The annotations in an attribute's value. There are none after a mistake. */
export function parseAnnotations(source: Snippet, context: ElContext): Annotation[] {
  const annotations = withParser(source, context, (parser) => {
    const annotations: Annotation[] = [];
    while (!parser.match(/$/y)) {
      const head = parser.match(HEAD) ?? parser.throwError('expected an annotation, such as @load(…)');
      const positional: Expression[] = [];
      const named = new Map<string, Expression>();
      if (!parser.take(')')) {
        do {
          const key = parser.match(KEY)?.[1];
          if (key) named.set(key, parser.assignment());
          else positional.push(parser.assignment());
        } while (parser.take(','));
        parser.expect(')');
      }
      annotations.push({ name: head[1], source, start: head.index, end: parser.index, positional, named });
      const surplus = parser.match(/\)+/y);
      if (surplus) context.reporter.report('surplus-parenthesis', source.at(surplus.index), {});
      parser.take(',');
    }
    return annotations;
  });
  return annotations ?? [];
}
