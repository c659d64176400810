// The `@{…}` binding of ZK 3 to 8, read into the annotations that replaced it.
import type { Snippet } from '../../diagnostics/snippet.js';
import type { Annotation } from '../../el/annotations.js';
import { literalText, type Expression } from '../../el/expression.js';
import { parseExpression, splitList, unquote } from '../../el/parse.js';
import { attributeOf, type Attribute, type Element } from '../../parser/tree.js';
import type { Frame, PageContext } from '../context.js';
import { analyseElement } from '../nodes/index.js';
import { templateOf } from '../nodes/template.js';
import { literal } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import type { Annotations } from './annotations.js';

const EACH = /^@\{\s*each\s*=\s*['"]?([\w$]+)['"]?\s*\}\s*$/;
const MARKER = /^@\{\s*(define|insert)\s*\(\s*['"]?([^'")]*)['"]?\s*\)\s*\}\s*$/;
const TAGS = ['access', 'converter', 'load-when', 'load-after', 'save-when', 'save-after'];
const ACCESS: Record<string, string> = { both: 'bind', load: 'load', save: 'save', none: '' };

/** The name that `self="@{each=name}"` gives each item of a model. */
export function repeatedVariable(element: Element): string | undefined {
  return EACH.exec(attributeOf(element, 'self')?.value.text ?? '')?.[1];
}

/** Makes such an element the template of the model around it. */
export function analyseRepeated(page: PageContext, frame: Frame, element: Element): Block {
  const item = repeatedVariable(element)!;
  page.repeated.add(element);
  const head = {
    owner: 'model-owner',
    name: literal('model'),
    parameters: [['var', literal(item)]],
  } as const;
  return [templateOf(frame, head, { item }, (inner) => analyseElement(page, inner, element))];
}

/** The older binder also takes a getter's own name for its property, as in `composer.getItems`. */
function byProperties(node: Expression): Expression {
  if (node.kind !== 'property') return node;
  const name = node.name.replace(/^get([A-Z])/, (_, first: string) => first.toLowerCase());
  return { ...node, name, target: byProperties(node.target) };
}

function bindingsIn(page: PageContext, value: Snippet): Annotation[] {
  const [path, ...tags] = splitList(value.slice(2, value.text.lastIndexOf('}')));
  const written = parseExpression(path ?? value.slice(2, 2), page);
  if (!written) return [];
  const subject = byProperties(written);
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

/** An attribute's bindings, or the mark that gives its component a place in a composition. */
export function olderAnnotations(page: PageContext, { name, value }: Attribute): Annotations {
  const marker = MARKER.exec(value.text);
  return {
    annotations: marker || name === 'self' ? [] : bindingsIn(page, value),
    kept: marker
      ? [{ kind: 'annotation', property: null, name: marker[1], values: [['value', [marker[2]]]] }]
      : [],
  };
}

/** The events, each perhaps after a component's path, at which an older binding loads and saves. */
export function olderEvents({ named }: Annotation): {
  load?: string[] | undefined;
  save?: string[] | undefined;
} {
  const eventsOf = (...tags: string[]): string[] | undefined => {
    const given = tags
      .flatMap((tag) => literalText(named.get(tag))?.split(',') ?? [])
      .map((event) => event.trim());
    return given.length ? given : undefined;
  };
  const load = eventsOf('load-when', 'load-after')?.filter((event) => event !== 'none');
  return { load, save: eventsOf('save-when', 'save-after') };
}
