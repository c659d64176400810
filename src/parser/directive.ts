import type { Reporter } from '../diagnostics/reporter.js';
import { Snippet } from '../diagnostics/snippet.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import type { Markup } from './markup.js';
import type { References } from './references.js';
import type { Attribute, Directive } from './tree.js';

const PAIR = /([^\s="']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?|\S/dg;

/**
 * To XML, all after an instruction's name is text. ZUML reads attributes in it, which need no quotes.
 * Words without a value, as in `<?import a.B?>`, are left in `data`.
 */
export function readDirective(
  file: SourceFile,
  { name, start: open, end }: Extract<Markup, { kind: 'instruction' }>,
  references: References,
  reporter: Reporter,
): Directive {
  const start = open + 2 + name.length;
  const data = new Snippet(file, file.text.slice(start, end - 2), [[0, start]]);
  const location = file.at(open);
  if (!name)
    reporter.report('xml-syntax', location, {
      problem: 'The name of a directive must follow "<?" without a space.',
    });

  const attributes: Attribute[] = [];
  for (const pair of data.text.matchAll(PAIR)) {
    const range = pair.indices![2] ?? pair.indices![3] ?? pair.indices![4];
    if (!range) continue;
    attributes.push({
      name: pair[1],
      qualifiedName: pair[1],
      namespace: 'none',
      uri: '',
      location: file.at(start + pair.index),
      value: references.read(data.text.slice(...range), start + range[0], 'directive'),
    });
  }
  return { name, location, data, attributes };
}
