import type { Annotation } from '../../el/annotations.js';
import type { Attribute } from '../../parser/tree.js';
import { newInstance } from '../classes.js';
import { declare, without, type Frame, type PageContext } from '../context.js';
import type { ViewModel } from '../tree/bindings.js';
import type { Block } from '../tree/statements.js';
import {
  annotationsOf,
  furtherArguments,
  idOf,
  isBinding,
  literalSnippet,
  namedArguments,
  placeOf,
  refuse,
  saveTargetOf,
  subjectOf,
  valueIn,
} from './annotations.js';
import { commandAliasesOf } from './command-names.js';
import { delegateOf } from './delegate.js';
import { analyseForm } from './form.js';

type Body = (frame: Frame) => Block;

const isReference = ({ value }: Attribute): boolean => /^\s*@ref\s*\(/.test(value.text);

/** Whether an attribute gives names to what is inside its component, in place of setting a property. */
export function isScopeBinding(attribute: Attribute): boolean {
  if (attribute.name === 'viewModel') return true;
  return (
    isBinding(attribute) &&
    (['binder', 'validationMessages', 'form'].includes(attribute.name) || isReference(attribute))
  );
}

function reportBinderClass(page: PageContext, init: Annotation): void {
  const subject = init.positional[0] ?? init.named.get('value');
  if (!subject || literalSnippet(init, subject)?.text.startsWith('org.zkoss.')) return;
  page.reporter.report('no-effect', init.source.at(subject.start), {
    what: "A binder of the project's own",
    advice: 'The built-in binder is used, so move what it overrides into the view model.',
  });
}

/** What `binder` and `validationMessages` say. */
function binderOptions(
  page: PageContext,
  frame: Frame,
  attributes: readonly Attribute[],
): Pick<ViewModel, 'names' | 'queue'> {
  const names: [string, string][] = [];
  let queue: ViewModel['queue'];
  for (const attribute of attributes.filter(
    ({ name }) => name === 'binder' || name === 'validationMessages',
  )) {
    const { annotations } = annotationsOf(page, attribute, ['id', 'init']);
    const id = idOf(annotations);
    const settings = attribute.name === 'binder' && annotations.find(({ name }) => name === 'init');
    if (id) names.push([attribute.name, id]);
    if (!settings) continue;
    queue = namedArguments(page, frame, settings);
    reportBinderClass(page, settings);
  }
  return { names, queue };
}

function withViewModel(page: PageContext, frame: Frame, attributes: readonly Attribute[], body: Body): Block {
  const attribute = attributes.find(({ name }) => name === 'viewModel');
  if (!attribute) return body(frame);
  if (!isBinding(attribute)) {
    page.reporter.report('bad-binding', attribute.value.at(), {
      problem: `Write viewModel as @id('vm') @init('com.acme.TodoVM').`,
    });
    return body(frame);
  }
  const { annotations, kept } = annotationsOf(page, attribute, ['init', 'id']);
  const init = annotations.find(({ name }) => name === 'init');
  if (!init && annotations.length) refuse(page, annotations[0], 'A view model needs @init with its class.');
  const subject = init && subjectOf(page, init);
  if (!subject) return body(frame);
  const className = literalSnippet(init, subject);
  const instance = className ? newInstance(page, className) : valueIn(page, frame, init, subject);
  if (instance.kind === 'lookup') page.viewModelNames.add(instance.name);
  page.expectsBeans ||= !className;
  const name = idOf(annotations) ?? 'vm';
  const [variable, inner] = declare(frame, name, name);
  const aliases = instance.kind === 'instance' ? commandAliasesOf(instance.type) : undefined;
  return [
    ...kept,
    {
      kind: 'view-model',
      location: attribute.location,
      place: placeOf(init),
      variable,
      instance,
      isExisting: !className,
      positional: furtherArguments(page, frame, init),
      named: namedArguments(page, frame, init),
      ...binderOptions(page, frame, attributes),
      body: body({ ...inner, viewModel: aliases && { variable, aliases } }),
    },
  ];
}

function withReferences(
  page: PageContext,
  frame: Frame,
  [attribute, ...rest]: readonly Attribute[],
  body: Body,
): Block {
  if (!attribute) return body(frame);
  const { name, location } = attribute;
  // What a fragment's content writes to one of its names may be validated.
  const { annotations } = annotationsOf(page, attribute, ['ref', 'validator']);
  const annotation = annotations.find((each) => each.name === 'ref');
  const validator = delegateOf(page, frame, annotations, 'validator');
  const subject = annotation && subjectOf(page, annotation);
  if (!subject) return withReferences(page, frame, rest, body);
  const value = valueIn(page, frame, annotation, subject);
  const inner = withReferences(page, without(frame, [name]), rest, body);
  return [
    {
      kind: 'reference',
      location,
      name,
      value,
      target: saveTargetOf(subject, value),
      validator,
      body: inner,
    },
  ];
}

/** A component's view model, references and form, around the `body` that sees their names. */
export function withScopeBindings(
  page: PageContext,
  outer: Frame,
  attributes: readonly Attribute[],
  body: Body,
): Block {
  const own = attributes.filter(isScopeBinding);
  if (!own.length) return body(outer);
  const form = own.find(({ name }) => name === 'form');
  return withViewModel(page, outer, own, (frame) =>
    withReferences(page, frame, own.filter(isReference), (inner) =>
      form ? analyseForm(page, inner, form, body) : body(inner),
    ),
  );
}
