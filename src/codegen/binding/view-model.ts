import type { Annotation } from '../../el/annotations.js';
import { dottedName, literalText } from '../../el/expression.js';
import type { Attribute } from '../../parser/tree.js';
import { construct, resolveClass } from '../classes.js';
import { declare, without, type Frame, type PageContext } from '../context.js';
import { objectLiteral, quote } from '../writer.js';
import {
  annotationsOf,
  codeOf,
  conditionsOf,
  literalSnippet,
  namedArguments,
  placeOf,
  refuse,
  subjectOf,
} from './annotations.js';
import { commandsAreKnown } from './command-names.js';
import { validatorOf } from './converter.js';
import { isBinding, targetOf } from './property.js';
import { bind } from './variables.js';

/** In `Frame.variables`, the innermost view model, if the type checker can tell its commands. */
export const VIEW_MODEL = '#viewModel';

const isReference = ({ value }: Attribute): boolean => /^\s*@ref\s*\(/.test(value.text);

/** Whether an attribute gives names to what is inside its component, in place of setting a property. */
export function isScopeBinding(attribute: Attribute): boolean {
  if (attribute.name === 'viewModel') return true;
  return (
    isBinding(attribute) &&
    (['binder', 'validationMessages', 'form'].includes(attribute.name) || isReference(attribute))
  );
}

function idOf(annotations: readonly Annotation[]): string | undefined {
  const node = annotations.find(({ name }) => name === 'id')?.positional[0];
  return node && (literalText(node) ?? dottedName(node));
}

function emitViewModel(
  page: PageContext,
  frame: Frame,
  attribute: Attribute,
  attributes: readonly Attribute[],
): Frame {
  if (!isBinding(attribute)) {
    page.reporter.report('bad-binding', attribute.value.at(), {
      problem: `Write viewModel as @id('vm') @init('com.acme.TodoVM').`,
    });
    return frame;
  }
  const annotations = annotationsOf(page, frame, attribute, ['init', 'id']);
  const init = annotations.find(({ name }) => name === 'init');
  if (!init && annotations.length) refuse(page, annotations[0], 'A view model needs @init with its class.');
  const subject = init && subjectOf(page, init);
  if (!subject) return frame;
  const className = literalSnippet(init, subject);
  const type = className && resolveClass(page, frame, className);
  const instance = className
    ? type
      ? construct(page, type)
      : 'null'
    : `${bind(page, 'existing')}(${codeOf(page, frame, init, subject)})`;

  const name = idOf(annotations) ?? 'vm';
  const options: [string, string][] = [];
  if (init.positional.length > 1)
    options.push([
      'positional',
      `[${init.positional
        .slice(1)
        .map((node) => codeOf(page, frame, init, node))
        .join(', ')}]`,
    ]);
  if (init.named.size) options.push(['named', namedArguments(page, frame, init)]);
  for (const other of attributes.filter(
    (each) => isBinding(each) && (each.name === 'binder' || each.name === 'validationMessages'),
  )) {
    const found = annotationsOf(page, frame, other, ['id', 'init']);
    const id = idOf(found);
    const settings = other.name === 'binder' && found.find((each) => each.name === 'init');
    if (id) options.push([other.name, quote(id)]);
    if (settings) options.push(['queue', namedArguments(page, frame, settings)]);
  }
  const isCheckable = !!className && commandsAreKnown(page, className.text);
  const [variable, inner] = declare(
    page,
    without(frame, [VIEW_MODEL]),
    name,
    name,
    ...(isCheckable ? [VIEW_MODEL] : []),
  );
  const args = [
    frame.parent,
    quote(name),
    placeOf(page, init),
    `() => ${instance}`,
    ...(options.length ? [objectLiteral(options)] : []),
  ];
  page.out.line(
    `${page.module.mark(attribute.location)}const ${variable} = ${bind(page, 'viewModel')}(scope, ${args.join(', ')});`,
  );
  return inner;
}

/** `form="@id('fx') @load(vm.item) @save(vm.item, before='save')"` */
function emitForm(page: PageContext, frame: Frame, attribute: Attribute): Frame {
  const annotations = annotationsOf(page, frame, attribute, ['load', 'id', 'init', 'save', 'validator']);
  const name = idOf(annotations);
  if (!name) {
    page.reporter.report('bad-binding', attribute.value.at(), {
      problem: "A form needs a name, as in @id('fx').",
    });
    return frame;
  }
  const validator = validatorOf(page, frame, annotations);
  const lists: Record<string, string[]> = { loads: [], saves: [] };
  for (const annotation of annotations.filter((each) => each.name !== 'id' && each.name !== 'validator')) {
    const subject = subjectOf(page, annotation);
    if (!subject) continue;
    const conditions = conditionsOf(annotation);
    const entries: [string, string][] = [
      ['place', placeOf(page, annotation)],
      ['read', `() => ${codeOf(page, frame, annotation, subject)}`],
      ...conditions,
    ];
    if (annotation.name === 'init') entries.push(['once', 'true']);
    if (annotation.name === 'save') {
      if (!conditions.length) refuse(page, annotation, "A form is saved with a command: add before='save'.");
      entries.push(['target', targetOf(page, frame, annotation, subject) ?? '() => [null, null]']);
      if (validator) entries.push(['validator', validator]);
    }
    lists[annotation.name === 'save' ? 'saves' : 'loads'].push(objectLiteral(entries));
  }
  const [variable, inner] = declare(page, without(frame, [`${name}Status`]), name, name);
  const args = [frame.parent, quote(name), `[${lists.loads.join(', ')}]`, `[${lists.saves.join(', ')}]`];
  page.out.line(
    `${page.module.mark(attribute.location)}const ${variable} = ${bind(page, 'form')}(scope, ${args.join(', ')});`,
  );
  return inner;
}

function withReferences(
  page: PageContext,
  frame: Frame,
  [attribute, ...rest]: readonly Attribute[],
  body: (frame: Frame) => void,
): void {
  if (!attribute) return body(frame);
  const [annotation] = annotationsOf(page, frame, attribute, ['ref']);
  const subject = annotation && subjectOf(page, annotation);
  if (!subject) return withReferences(page, frame, rest, body);
  const target = targetOf(page, frame, annotation, subject) ?? 'null';
  const args = [quote(attribute.name), `() => ${codeOf(page, frame, annotation, subject)}`, target];
  page.out.block(
    `${page.module.mark(attribute.location)}${bind(page, 'reference')}(scope, ${args.join(', ')}, (scope) => {`,
    () => {
      withReferences(page, without(frame, [attribute.name]), rest, body);
    },
  );
}

/** Emits a component's view model, references and form, and then `body`, which sees their names. */
export function withScopeBindings(
  page: PageContext,
  outer: Frame,
  attributes: readonly Attribute[],
  body: (frame: Frame) => void,
): void {
  const own = attributes.filter(isScopeBinding);
  if (!own.length) return body(outer);
  const [viewModel, form] = ['viewModel', 'form'].map((name) => own.find((each) => each.name === name));
  const frame = viewModel ? emitViewModel(page, outer, viewModel, own) : outer;
  withReferences(page, frame, own.filter(isReference), (inner) =>
    body(form ? emitForm(page, inner, form) : inner),
  );
  if (frame !== outer) page.out.line(`${bind(page, 'composed')}(${frame.parent});`);
}
