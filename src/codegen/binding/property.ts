import { isAnnotated, isLegacyAnnotated, parseAnnotations, type Annotation } from '../../el/annotations.js';
import type { Expression } from '../../el/expression.js';
import type { Attribute } from '../../parser/tree.js';
import { findProperty, type Target } from '../attributes/property.js';
import { declare, type Frame, type PageContext } from '../context.js';
import { emitKey } from '../el/expression.js';
import { pathsOf } from '../el/values.js';
import { ITEMS } from '../elements/template.js';
import { usePages } from '../other-pages.js';
import { objectLiteral, quote } from '../writer.js';
import {
  annotationsOf,
  codeOf,
  conditionsOf,
  namedArguments,
  placeOf,
  refuse,
  subjectOf,
} from './annotations.js';
import { converterOf, validatorOf } from './converter.js';
import { olderAnnotations, olderEvents } from './older-syntax.js';
import { bind } from './variables.js';

type Options = [name: string, code: string][];

const ALLOWED = ['load', 'init', 'save', 'bind', 'converter', 'validator', 'template'];

/** The events after which a component has a new value for a property. */
const SAVE_EVENTS = new Map([
  ['value', ['onChange', 'onScroll']],
  ...[
    'text',
    'rawValue',
    'rating',
    'color',
    'valueInLocalDate',
    'valueInLocalTime',
    'valueInLocalDateTime',
    'valueInZonedDateTime',
    'activeIndex',
  ].map((name): [string, string[]] => [name, ['onChange']]),
  ...['selectedItem', 'selectedItems', 'selectedIndex', 'selectedTab', 'selectedObjects', 'selected'].map(
    (name): [string, string[]] => [name, ['onSelect', 'onCheck']],
  ),
  ['startValue', ['onRangeValueChange']],
  ['endValue', ['onRangeValueChange']],
  ['checked', ['onCheck']],
  ['indeterminate', ['onCheck']],
  ['opened', ['onOpen']],
  ['open', ['onOpen']],
  ['curpos', ['onScroll']],
  ['activePage', ['onPaging']],
  ['zoom', ['onZoom', 'onMapZoom']],
  ['rotation', ['onRotate']],
  ['mapType', ['onMapTypeChange']],
  ...['lat', 'lng'].map((name): [string, string[]] => [name, ['onMapMove', 'onMapDrop', 'onCenterChange']]),
  ...['x', 'y', 'w', 'h'].map((name): [string, string[]] => [name, ['onChange']]),
  ['maximized', ['onMaximize']],
  ['minimized', ['onMinimize']],
  ['sortDirection', ['onSort']],
  ['left', ['onMove']],
  ['top', ['onMove']],
]);

/** Properties that a binding reads and writes in terms of the model's items. */
const ACCESS = new Map<string, Parameters<typeof bind>[1]>([
  ['model', 'model'],
  ['selectedItem', 'selectedItem'],
  ['selectedItems', 'selectedItems'],
  ['selectedTab', 'selectedTab'],
]);

export function isBinding({ namespace, value }: Attribute): boolean {
  return (
    namespace === 'annotation' ||
    (namespace !== 'zul' &&
      !namespace.startsWith('client') &&
      (isAnnotated(value.text) || isLegacyAnnotated(value.text)))
  );
}

/** Bindings load in this order: a model before its selection, and an include's arguments before its source. */
export function bindingRank(name: string): number {
  if (name === 'model') return 2;
  return name === 'src' || name === 'value' || name === 'activePage' || name.startsWith('selected') ? 3 : 1;
}

/** The object and the key that a saved value goes to. */
export function targetOf(
  page: PageContext,
  frame: Frame,
  annotation: Annotation,
  node: Expression,
): string | undefined {
  if (node.kind === 'name')
    return `() => ${bind(page, 'variable')}(scope, ${frame.parent}, ${quote(node.name)})`;
  if (node.kind !== 'property' && node.kind !== 'index') return undefined;
  const site = { page, frame, source: annotation.source };
  const check =
    page.module.options.forTypes && annotation.name === 'save'
      ? `, ${codeOf(page, frame, annotation, node)}`
      : '';
  return `() => [${codeOf(page, frame, annotation, node.target)}, ${emitKey(site, node)}${check}]`;
}

function saveEventsOf({ entry, others }: Target, name: string): string[] {
  const events =
    SAVE_EVENTS.get(name) ?? (others === 'assigned' && !entry?.properties[name] ? ['onChange'] : []);
  if (!entry || others !== 'refused') return events.slice(0, 1);
  return events.filter((event) => entry.events.includes(event)).slice(0, 1);
}

function templateOf(page: PageContext, outer: Frame, annotations: readonly Annotation[]): string | undefined {
  const annotation = annotations.find(({ name }) => name === 'template');
  const subject = annotation && subjectOf(page, annotation);
  if (!subject) return undefined;
  const [each, withEach] = declare(page, outer, 'each', 'each');
  const [status, frame] = declare(page, withEach, 'status', 'forEachStatus', 'eachStatus');
  return `(${each}, ${status}) => [${codeOf(page, frame, annotation, subject)}, ${namedArguments(page, frame, annotation)}]`;
}

function emitLoad(
  page: PageContext,
  frame: Frame,
  target: Target,
  name: string,
  annotation: Annotation,
  subject: Expression,
  options: Options,
): void {
  const { module } = page;
  let code = codeOf(page, frame, annotation, subject);
  const isChecked =
    target.others === 'refused' &&
    target.entry?.properties[name] &&
    !ACCESS.has(name) &&
    !options.some(([key]) => key === 'converter');
  if (module.options.forTypes && isChecked) {
    code = `${page.helper('types')}.fits(${frame.parent}.${name})(${module.mark(annotation.source.at(subject.start))}${code})`;
  }
  if (name === 'src' && target.entry?.tag === 'include') {
    for (const parts of pathsOf(subject))
      usePages(module, parts, annotation.source.at(subject.start), 'on-demand');
  }
  const all: Options = [
    ...options,
    ...(annotation.name === 'init' ? ([['once', 'true']] as Options) : conditionsOf(annotation)),
  ];
  const args = [
    frame.parent,
    ...(name === 'children' ? [] : [quote(name)]),
    placeOf(page, annotation),
    `() => ${code}`,
    ...(all.length ? [objectLiteral(all)] : []),
  ];
  page.out.line(
    `${module.mark(annotation.source.at(annotation.start))}${bind(page, name === 'children' ? 'children' : 'load')}(scope, ${args.join(', ')});`,
  );
}

function emitSave(
  page: PageContext,
  frame: Frame,
  events: string[],
  name: string,
  annotation: Annotation,
  subject: Expression,
  options: Options,
): void {
  const conditions = conditionsOf(annotation);
  const isExplicit = annotation.name === 'save';
  if (!events.length && !conditions.length) {
    if (isExplicit)
      refuse(page, annotation, `No event changes "${name}", so it is never saved. Add before='command'.`);
    return;
  }
  const target = targetOf(page, frame, annotation, subject);
  if (!target)
    return isExplicit
      ? refuse(page, annotation, '@save needs a property to save to, such as vm.name.')
      : undefined;
  const all: Options = [
    ...options,
    ...(conditions.length ? conditions : ([['events', `[${events.map(quote).join(', ')}]`]] as Options)),
  ];
  const args = [frame.parent, quote(name), placeOf(page, annotation), target, objectLiteral(all)];
  page.out.line(
    `${page.module.mark(annotation.source.at(annotation.start))}${bind(page, 'save')}(scope, ${args.join(', ')});`,
  );
}

function emitAnnotations(
  page: PageContext,
  frame: Frame,
  target: Target,
  name: string,
  annotations: readonly Annotation[],
  access?: string,
): void {
  const optional = (entries: [string, string | undefined][]): Options =>
    entries.filter((entry): entry is [string, string] => !!entry[1]);
  const shared = optional([
    ['access', access],
    ['converter', converterOf(page, frame, annotations)],
  ]);
  const template = templateOf(page, frame, annotations);
  const validator = validatorOf(page, frame, annotations);
  for (const annotation of annotations.filter((each) =>
    ['init', 'load', 'save', 'bind'].includes(each.name),
  )) {
    const subject = subjectOf(page, annotation);
    if (!subject) continue;
    const older = olderEvents(annotation);
    if (annotation.name !== 'save')
      emitLoad(page, frame, target, name, annotation, subject, [
        ...shared,
        ...optional([
          ['template', template],
          ['when', older.load],
        ]),
      ]);
    if (annotation.name === 'save' || annotation.name === 'bind') {
      emitSave(page, frame, older.save ?? saveEventsOf(target, name), name, annotation, subject, [
        ...shared,
        ...optional([['validator', validator]]),
      ]);
    }
  }
}

/** An attribute of a component whose value is annotations, such as `value="@bind(vm.name)"`. */
export function emitBinding(page: PageContext, frame: Frame, target: Target, attribute: Attribute): void {
  const isOlder = isLegacyAnnotated(attribute.value.text);
  const annotations = isOlder
    ? olderAnnotations(page, attribute, frame)
    : annotationsOf(page, frame, attribute, ALLOWED);
  if (!annotations.length) return;
  if (attribute.name.includes('.') && target.others !== 'dropped' && !attribute.qualifiedName.includes(':'))
    return emitAnnotations(page, frame, target, attribute.name, annotations, bind(page, 'nested'));
  const isLenient = isOlder && target.others === 'refused';
  const name =
    attribute.name === 'children'
      ? 'children'
      : findProperty(page, isLenient ? { ...target, others: 'dropped' } : target, attribute)?.name;
  if (!name && isLenient) {
    page.reporter.report('bound-attribute', attribute.location, { tag: target.tag, name: attribute.name });
    emitAnnotations(page, frame, target, attribute.name, annotations, bind(page, 'attribute'));
  }
  if (!name) return;
  if (name === 'content' && target.entry?.tag === 'script') {
    return page.reporter.report('computed-code', attribute.location, {
      what: 'A script',
      advice: 'Write it in the page, and pass values to it with ${…}.',
    });
  }
  const access =
    target.entry?.tag === 'include' || target.entry?.tag === 'macro' ? undefined : ACCESS.get(name);
  emitAnnotations(page, frame, target, name, annotations, access && bind(page, access));
}

/** A binding in `<custom-attributes>`. */
export function emitBoundAttribute(page: PageContext, frame: Frame, attribute: Attribute): void {
  const annotations = annotationsOf(page, frame, attribute, ['load', 'init', 'bind', 'converter']);
  emitAnnotations(
    page,
    frame,
    { tag: '', entry: undefined, others: 'dropped' },
    attribute.name,
    annotations,
    bind(page, 'attribute'),
  );
}

/** For the type checker: lets the templates below a component know the items that it repeats them for. */
export function withItemType(page: PageContext, frame: Frame, attributes: readonly Attribute[]): Frame {
  if (!page.module.options.forTypes) return frame;
  const source = attributes.find(
    ({ name, value }) => (name === 'model' || name === 'children') && isAnnotated(value.text),
  )?.value;
  const annotations = source ? parseAnnotations(source, page) : [];
  const loading = annotations.find(
    ({ name, positional }) => ['', 'load', 'init', 'bind'].includes(name) && positional.length,
  );
  if (!loading || annotations.some(({ name }) => name === 'converter')) return frame;
  return {
    ...frame,
    variables: new Map(frame.variables).set(ITEMS, codeOf(page, frame, loading, loading.positional[0])),
  };
}
