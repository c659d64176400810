// The `@{…}` binding of ZK 3 to 8, read into the annotations that replaced it.
import type { Annotation } from '../../el/annotations.js';
import { literalText, type Expression } from '../../el/expression.js';
import { parseExpression, splitList, unquote } from '../../el/parse.js';
import { attributeOf, type Attribute, type Element } from '../../parser/tree.js';
import type { Frame, PageContext } from '../context.js';
import { emitTemplateDefinition } from '../elements/template.js';
import { emitElement } from '../nodes.js';
import { quote } from '../writer.js';
import { bind } from './variables.js';

const EACH = /^@\{\s*each\s*=\s*['"]?([\w$]+)['"]?\s*\}\s*$/;
const MARKER = /^@\{\s*(define|insert)\s*\(\s*['"]?([^'")]*)['"]?\s*\)\s*\}\s*$/;
const TAGS = ['access', 'converter', 'load-when', 'load-after', 'save-when', 'save-after'];
const ACCESS: Record<string, string> = { both: 'bind', load: 'load', save: 'save', none: '' };

/** The name that `self="@{each=name}"` gives each item of a model. */
export function repeatedVariable(element: Element): string | undefined {
  return EACH.exec(attributeOf(element, 'self')?.value.text ?? '')?.[1];
}

/** Emits such an element as the template of the model around it. */
export function emitRepeated(page: PageContext, frame: Frame, element: Element): void {
  const item = repeatedVariable(element)!;
  page.repeated.add(element);
  const owner = `${bind(page, 'modelOwner')}(${frame.parent})`;
  emitTemplateDefinition(page, frame, owner, quote('model'), [['var', quote(item)]], { item }, (inner) =>
    emitElement(page, inner, element),
  );
}

/** `frame` is given where the attribute belongs to a component, which may be marked for a composition. */
export function olderAnnotations(page: PageContext, { name, value }: Attribute, frame?: Frame): Annotation[] {
  const marker = MARKER.exec(value.text);
  if (marker && frame)
    page.out.line(
      `${page.helper('annotate')}(${frame.parent}, null, ${quote(marker[1])}, { value: [${quote(marker[2])}] });`,
    );
  if (marker || name === 'self') return [];

  const [path, ...tags] = splitList(value.slice(2, value.text.lastIndexOf('}')));
  const subject = parseExpression(path ?? value.slice(2, 2), page);
  if (!subject) return [];
  const named = new Map<string, Expression>();
  const annotations: Annotation[] = [];
  let last = '';
  for (const tag of tags) {
    const equals = tag.text.indexOf('=');
    // A value without a key continues the list before it.
    last = equals < 0 ? last : tag.text.slice(0, equals).trim();
    const source = tag.slice(equals + 1).trim();
    const text = [literalText(named.get(last)), unquote(source).text].filter(Boolean).join(',');
    if (!TAGS.includes(last))
      page.reporter.report('bad-binding', tag.at(), {
        problem: `"${last || tag.text}" is not one of ${TAGS.join(', ')}.`,
      });
    else if (last !== 'converter') named.set(last, { kind: 'literal', value: text, start: 0 });
    else if (!text.startsWith('org.zkoss.zkplus.databind.')) {
      const positional = [
        { kind: 'literal', value: text, start: unquote(source) === source ? -1 : 0 } as const,
      ];
      annotations.push({
        name: 'converter',
        source,
        start: 0,
        end: source.text.length,
        positional,
        named: new Map(),
      });
    }
  }
  const kind = ACCESS[literalText(named.get('access')) ?? 'both'] ?? 'bind';
  return kind
    ? [
        ...annotations,
        { name: kind, source: path, start: 0, end: path.text.length, positional: [subject], named },
      ]
    : [];
}

/** The events, each perhaps after a component's path, at which an older binding loads and saves. */
export function olderEvents({ named }: Annotation): {
  load?: string | undefined;
  save?: string[] | undefined;
} {
  const eventsOf = (...tags: string[]): string[] | undefined => {
    const given = tags
      .flatMap((tag) => literalText(named.get(tag))?.split(',') ?? [])
      .map((event) => event.trim());
    return given.length ? given : undefined;
  };
  const load = eventsOf('load-when', 'load-after')?.filter((event) => event !== 'none');
  return { load: load && `[${load.map(quote).join(', ')}]`, save: eventsOf('save-when', 'save-after') };
}
