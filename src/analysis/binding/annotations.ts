import { nearest } from '../../diagnostics/nearest.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { isAnnotated, isLegacyAnnotated, parseAnnotations, type Annotation } from '../../el/annotations.js';
import { dottedName, literalText, type Expression as Syntax } from '../../el/expression.js';
import type { Attribute } from '../../parser/tree.js';
import type { Frame, PageContext } from '../context.js';
import { analyseExpression, memberOf } from '../el/expression.js';
import { textsOf } from '../el/texts.js';
import { noteNamedPage } from '../script/pages.js';
import type { Conditions, SaveTarget } from '../tree/bindings.js';
import type { Entries, Expression, Place } from '../tree/expressions.js';
import type { Block, Statement } from '../tree/statements.js';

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

export function isBinding({ namespace, value }: Attribute): boolean {
  return (
    namespace === 'annotation' ||
    (namespace !== 'zul' &&
      !namespace.startsWith('client') &&
      (isAnnotated(value.text) || isLegacyAnnotated(value.text)))
  );
}

/** The words that an argument of an annotation is written as, whether or not they are in quotes. */
function wordsOf(node: Syntax): string[] {
  if (node.kind === 'set') return node.items.flatMap(wordsOf);
  return [
    literalText(node) ??
      dottedName(node) ??
      (node.kind === 'number' ? node.digits : node.kind === 'literal' ? String(node.value) : ''),
  ];
}

/** Keeps an annotation that is no binding on the component, for code to read. */
function keep(property: string, { name, positional, named }: Annotation): Statement {
  const values = [...named].map(([key, node]) => [key, wordsOf(node)] as const);
  if (positional.length) values.push(['value', positional.flatMap(wordsOf)]);
  return { kind: 'annotation', property: property === 'self' ? null : property, name, values };
}

export interface Annotations {
  readonly annotations: readonly Annotation[];
  /** The statements that keep those which are no bindings. */
  readonly kept: Block;
}

/** The annotations of an attribute that are among `allowed`. The simplified `@(…)` stands for the first of those. */
export function annotationsOf(
  page: PageContext,
  attribute: Attribute,
  allowed: readonly string[],
): Annotations {
  const kept: Statement[] = [];
  const annotations = parseAnnotations(attribute.value, page).flatMap((annotation) => {
    const { name, source, start } = annotation;
    if (!name || allowed.includes(name)) return name ? annotation : { ...annotation, name: allowed[0] };
    const suggestion = nearest(name, KNOWN, 2);
    if (name === 'define' || name === 'insert') kept.push(keep(attribute.name, annotation));
    else if (KNOWN.includes(name))
      refuse(
        page,
        annotation,
        `@${name} cannot be used in "${attribute.name}", which takes @${allowed.join(', @')}.`,
      );
    else if (suggestion) page.reporter.report('unknown-annotation', source.at(start), { name, suggestion });
    else {
      page.reporter.report('custom-annotation', source.at(start), { name });
      kept.push(keep(attribute.name, annotation));
    }
    return [];
  });
  return { annotations, kept };
}

/** The annotation's first argument. Its absence is reported. */
export function subjectOf(page: PageContext, annotation: Annotation): Syntax | undefined {
  const subject = annotation.positional[0] ?? annotation.named.get('value');
  if (!subject) refuse(page, annotation, `@${annotation.name} needs an expression.`);
  return subject;
}

export function valueIn(page: PageContext, frame: Frame, { source }: Annotation, node: Syntax): Expression {
  return analyseExpression({ page, frame, source }, node);
}

/** An argument that code is given. Where it is the path of a page, the code may open that. */
function argumentIn(page: PageContext, frame: Frame, annotation: Annotation, node: Syntax): Expression {
  for (const parts of textsOf(node))
    noteNamedPage(page.unit, { parts, location: annotation.source.at(node.start) });
  return valueIn(page, frame, annotation, node);
}

/** The positional arguments after the first. */
export function furtherArguments(page: PageContext, frame: Frame, annotation: Annotation): Expression[] {
  return annotation.positional.slice(1).map((node) => argumentIn(page, frame, annotation, node));
}

export function namedArguments(page: PageContext, frame: Frame, annotation: Annotation): Entries {
  return [...annotation.named]
    .filter(([name]) => name !== 'value' || annotation.positional.length)
    .map(([name, node]) => [name, argumentIn(page, frame, annotation, node)]);
}

/** The text inside a string literal, with its place. */
export function literalSnippet({ source }: Annotation, node: Syntax): Snippet | undefined {
  const text = literalText(node);
  return text === undefined ? undefined : source.slice(node.start + 1, node.start + 1 + text.length);
}

export function placeOf({ source, start, end }: Annotation): Place {
  return { location: source.at(start), excerpt: source.text.slice(start, end) };
}

export function conditionsOf({ named, source }: Annotation, { viewModel }: Frame): Conditions {
  return (['before', 'after'] as const).flatMap((name) => {
    const node = named.get(name);
    if (!node) return [];
    const commands = wordsOf(node);
    const methods = viewModel && {
      receiver: viewModel.variable,
      names: commands.filter((each) => !each.startsWith('$') && !viewModel.aliases.has(each)),
      location: source.at(node.start),
    };
    return [[name, commands, methods] as const];
  });
}

/** Where a value is saved, if `node`, whose analysis is `path`, is a place at all. */
export function saveTargetOf(node: Syntax, path: Expression): SaveTarget | undefined {
  if (node.kind === 'name') return { kind: 'variable', name: node.name };
  const member = memberOf(path);
  return member && { kind: 'member', ...member, path };
}

/** The name that `@id` gives. */
export function idOf(annotations: readonly Annotation[]): string | undefined {
  const node = annotations.find(({ name }) => name === 'id')?.positional[0];
  return node && (literalText(node) ?? dottedName(node));
}
