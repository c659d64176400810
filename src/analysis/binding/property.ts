import { isLegacyAnnotated, type Annotation } from '../../el/annotations.js';
import type { Expression as Syntax } from '../../el/expression.js';
import type { Attribute } from '../../parser/tree.js';
import { findProperty, type Target } from '../attributes/property.js';
import { declare, type Frame, type PageContext } from '../context.js';
import { textsOf } from '../el/texts.js';
import { notePages } from '../files.js';
import type { Access, Load, Save } from '../tree/bindings.js';
import type { Expression } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import {
  annotationsOf,
  conditionsOf,
  namedArguments,
  placeOf,
  refuse,
  saveTargetOf,
  subjectOf,
  valueIn,
} from './annotations.js';
import { delegateOf } from './delegate.js';
import { olderAnnotations, olderEvents } from './older-syntax.js';
import { saveEventsOf } from './save-events.js';

const ALLOWED = ['load', 'init', 'save', 'bind', 'converter', 'validator', 'template'];

/** Properties that a binding reads and writes in terms of the model's items. */
const ITEM_ACCESS: readonly Access[] = ['model', 'selectedItem', 'selectedItems', 'selectedTab'];

/** What the loads and saves of one attribute share. */
interface Bound extends Pick<Load, 'name' | 'access' | 'converter' | 'template'>, Pick<Save, 'validator'> {
  readonly target: Target;
  readonly frame: Frame;
}

/** Bindings load in this order: a model before its selection, and an include's arguments before its source. */
export function bindingRank(name: string): number {
  if (name === 'model') return 2;
  return name === 'src' || name === 'value' || name === 'activePage' || name.startsWith('selected') ? 3 : 1;
}

/** The collection that a component's bindings repeat its templates for. */
export function itemsAmong(settings: Block): Expression | undefined {
  const load = settings.find(
    (each): each is Load => each.kind === 'load' && (each.name === 'model' || each.name === 'children'),
  );
  return load?.converter ? undefined : load?.value;
}

function templateOf(page: PageContext, outer: Frame, annotations: readonly Annotation[]): Load['template'] {
  const annotation = annotations.find(({ name }) => name === 'template');
  const subject = annotation && subjectOf(page, annotation);
  if (!subject) return undefined;
  const [each, withEach] = declare(outer, 'each', 'each');
  const [status, frame] = declare(withEach, 'status', 'forEachStatus', 'eachStatus');
  return {
    each,
    status,
    name: valueIn(page, frame, annotation, subject),
    args: namedArguments(page, frame, annotation),
  };
}

function loadOf(
  page: PageContext,
  bound: Bound,
  annotation: Annotation,
  subject: Syntax,
  value: Expression,
): Load {
  const { target, name, access, converter, template } = bound;
  const valueLocation = annotation.source.at(subject.start);
  if (name === 'src' && target.entry?.tag === 'include')
    notePages(page.unit, textsOf(subject), valueLocation, 'on-demand');
  page.needs.noteValue(name, () => (converter ? [[null]] : textsOf(subject)));
  const isOnce = annotation.name === 'init';
  return {
    kind: 'load',
    place: placeOf(annotation),
    name,
    value,
    valueLocation,
    isDeclared: target.others === 'refused' && !!target.entry?.properties[name] && !access && !converter,
    isOnce,
    conditions: isOnce ? [] : conditionsOf(annotation, bound.frame),
    access,
    converter,
    template,
    events: olderEvents(annotation).load,
  };
}

function savesOf(
  page: PageContext,
  bound: Bound,
  annotation: Annotation,
  subject: Syntax,
  path: Expression,
): Save[] {
  const { name, access, converter, validator } = bound;
  const events = olderEvents(annotation).save ?? saveEventsOf(bound.target, name);
  const conditions = conditionsOf(annotation, bound.frame);
  const isExplicit = annotation.name === 'save';
  const isEverSaved = events.length > 0 || conditions.length > 0;
  const target = saveTargetOf(subject, path);
  if (isExplicit && !isEverSaved)
    refuse(page, annotation, `No event changes "${name}", so it is never saved. Add before='command'.`);
  else if (isExplicit && !target)
    refuse(page, annotation, '@save needs a property to save to, such as vm.name.');
  if (!isEverSaved || !target) return [];
  const place = placeOf(annotation);
  return [
    { kind: 'save', place, name, target, isExplicit, conditions, events, access, converter, validator },
  ];
}

function bindingsOf(
  page: PageContext,
  frame: Frame,
  target: Target,
  name: string,
  annotations: readonly Annotation[],
  access?: Access,
): Block {
  const converter = delegateOf(page, frame, annotations, 'converter');
  const validator = delegateOf(page, frame, annotations, 'validator');
  const bound = {
    frame,
    target,
    name,
    access,
    converter,
    validator,
    template: templateOf(page, frame, annotations),
  };
  return annotations.flatMap((annotation): Block => {
    const subject = ['init', 'load', 'save', 'bind'].includes(annotation.name) && subjectOf(page, annotation);
    if (!subject) return [];
    const value = valueIn(page, frame, annotation, subject);
    const isSaved = annotation.name === 'save' || annotation.name === 'bind';
    return [
      ...(annotation.name === 'save' ? [] : [loadOf(page, bound, annotation, subject, value)]),
      ...(isSaved ? savesOf(page, bound, annotation, subject, value) : []),
    ];
  });
}

function bindProperty(
  page: PageContext,
  frame: Frame,
  target: Target,
  attribute: Attribute,
  annotations: readonly Annotation[],
): Block {
  const { location } = attribute;
  if (attribute.name.includes('.') && target.others !== 'dropped' && !attribute.qualifiedName.includes(':')) {
    page.needs.noteWords(attribute.name);
    return bindingsOf(page, frame, target, attribute.name, annotations, 'nested');
  }
  const isLenient = isLegacyAnnotated(attribute.value.text) && target.others === 'refused';
  const name =
    attribute.name === 'children'
      ? 'children'
      : findProperty(page, isLenient ? { ...target, others: 'dropped' } : target, attribute)?.name;
  if (!name && isLenient) {
    page.reporter.report('bound-attribute', location, { tag: target.tag, name: attribute.name });
    return bindingsOf(page, frame, target, attribute.name, annotations, 'attribute');
  }
  if (!name) return [];
  const tag = target.entry?.tag;
  if (name === 'content' && tag === 'script') {
    const advice = 'Write it in the page, and pass values to it with ${…}.';
    page.reporter.report('computed-code', location, { what: 'A script', advice });
    return [];
  }
  const access = tag === 'include' || tag === 'macro' ? undefined : ITEM_ACCESS.find((each) => each === name);
  return bindingsOf(page, frame, target, name, annotations, access);
}

/** An attribute of a component whose value is annotations, such as `value="@bind(vm.name)"`. */
export function analyseBinding(page: PageContext, frame: Frame, target: Target, attribute: Attribute): Block {
  const { annotations, kept } = isLegacyAnnotated(attribute.value.text)
    ? olderAnnotations(page, attribute)
    : annotationsOf(page, attribute, ALLOWED);
  return annotations.length ? [...kept, ...bindProperty(page, frame, target, attribute, annotations)] : kept;
}

/** A binding in `<custom-attributes>`. */
export function analyseBoundAttribute(page: PageContext, frame: Frame, attribute: Attribute): Block {
  const { annotations, kept } = annotationsOf(page, attribute, ['load', 'init', 'bind', 'converter']);
  const target = { tag: '', entry: undefined, others: 'dropped' } as const;
  return [...kept, ...bindingsOf(page, frame, target, attribute.name, annotations, 'attribute')];
}
