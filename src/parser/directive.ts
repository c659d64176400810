import type { Reporter } from '../diagnostics/reporter.js';
import { Snippet } from '../diagnostics/snippet.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import type { References } from './references.js';
import type { Section } from './sections.js';
import type { Attribute, Directive } from './tree.js';

const PAIR = /([^\s="']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?|\S/dg;

/** Reads `<?name a="b"?>`. Words without a value, as in `<?import a.B?>`, are left in `data`. */
export function readDirective(
  file: SourceFile,
  section: Section,
  references: References,
  reporter: Reporter,
): Directive {
  const inside = file.text.slice(section.start + 2, section.end - 2);
  const name = /^\S*/.exec(inside)![0];
  const start = section.start + 2 + name.length;
  const data = new Snippet(file, inside.slice(name.length), [[0, start]]);
  const location = file.at(section.start);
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
      value: references.read(start + range[0], start + range[1], 'directive'),
    });
  }
  return { name, location, data, attributes };
}
