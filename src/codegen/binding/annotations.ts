import { nearest } from '../../diagnostics/nearest.js';
import { parseAnnotations, type Annotation } from '../../el/annotations.js';
import { dottedName, literalText, type Expression } from '../../el/expression.js';
import type { Attribute } from '../../parser/tree.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import type { Frame, PageContext } from '../context.js';
import { emit } from '../el/expression.js';
import { objectLiteral, quote } from '../writer.js';

const KNOWN = [
  'id',
  'init',
  'load',
  'save',
  'bind',
  'ref',
  'command',
  'global-command',
  'converter',
  'validator',
  'template',
  'define',
  'insert',
];

export function refuse(page: PageContext, { source, start }: Annotation, problem: string): void {
  page.reporter.report('bad-binding', source.at(start), { problem });
}

function textsOf(node: Expression): string[] {
  if (node.kind === 'set') return node.items.flatMap(textsOf);
  return [
    literalText(node) ??
      dottedName(node) ??
      (node.kind === 'number' ? node.digits : node.kind === 'literal' ? String(node.value) : ''),
  ];
}

/** Keeps an annotation that is no binding on the component, for code to read. */
function keep(
  page: PageContext,
  frame: Frame,
  property: string,
  { name, positional, named }: Annotation,
): void {
  const values = [
    ...named,
    ...(positional.length ? [['value', { kind: 'set', items: positional, start: 0 }] as const] : []),
  ];
  const table = objectLiteral(values.map(([key, node]) => [key, `[${textsOf(node).map(quote).join(', ')}]`]));
  page.out.line(
    `${page.helper('annotate')}(${frame.parent}, ${property === 'self' ? 'null' : quote(property)}, ${quote(name)}, ${table});`,
  );
}

/** The annotations of an attribute that are among `allowed`. The simplified `@(…)` stands for the first of those. */
export function annotationsOf(
  page: PageContext,
  frame: Frame,
  attribute: Attribute,
  allowed: readonly string[],
): Annotation[] {
  return parseAnnotations(attribute.value, page).flatMap((annotation) => {
    const { name, source, start } = annotation;
    if (!name || allowed.includes(name)) return name ? annotation : { ...annotation, name: allowed[0] };
    const suggestion = nearest(name, KNOWN, 2);
    if (name === 'define' || name === 'insert') keep(page, frame, attribute.name, annotation);
    else if (KNOWN.includes(name))
      refuse(
        page,
        annotation,
        `@${name} cannot be used in "${attribute.name}", which takes @${allowed.join(', @')}.`,
      );
    else if (suggestion) page.reporter.report('unknown-annotation', source.at(start), { name, suggestion });
    else {
      page.reporter.report('custom-annotation', source.at(start), { name });
      keep(page, frame, attribute.name, annotation);
    }
    return [];
  });
}

/** The annotation's first argument. Its absence is reported. */
export function subjectOf(page: PageContext, annotation: Annotation): Expression | undefined {
  const subject = annotation.positional[0] ?? annotation.named.get('value');
  if (!subject) refuse(page, annotation, `@${annotation.name} needs an expression.`);
  return subject;
}

export function codeOf(page: PageContext, frame: Frame, { source }: Annotation, node: Expression): string {
  return emit({ page, frame, source }, node).code;
}

/** The named arguments, as an object of plain values. */
export function namedArguments(
  page: PageContext,
  frame: Frame,
  annotation: Annotation,
  skipped: readonly string[] = [],
): string {
  const own = annotation.positional.length ? skipped : [...skipped, 'value'];
  const entries = [...annotation.named].filter(([name]) => !own.includes(name));
  return objectLiteral(entries.map(([name, node]) => [name, codeOf(page, frame, annotation, node)]));
}

/** The text inside a string literal, with its place. */
export function literalSnippet({ source }: Annotation, node: Expression): Snippet | undefined {
  const text = literalText(node);
  return text === undefined ? undefined : source.slice(node.start + 1, node.start + 1 + text.length);
}

export function placeOf(page: PageContext, { source, start, end }: Annotation): string {
  return page.place(source.at(start), source.text.slice(start, end));
}

/** `before` and `after`, as entries of a binding's options. */
export function conditionsOf({ named }: Annotation): [string, string][] {
  return ['before', 'after'].flatMap((name): [string, string][] => {
    const node = named.get(name);
    return node ? [[name, `[${textsOf(node).map(quote).join(', ')}]`]] : [];
  });
}
