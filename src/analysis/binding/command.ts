import { isLegacyAnnotated, type Annotation } from '../../el/annotations.js';
import { literalText } from '../../el/expression.js';
import { ways } from '../../java/reach/ways.js';
import type { Attribute } from '../../parser/tree.js';
import type { Frame, PageContext } from '../context.js';
import { textsOf } from '../el/texts.js';
import type { CommandCall } from '../tree/bindings.js';
import { EVENT } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import {
  annotationsOf,
  furtherArguments,
  namedArguments,
  placeOf,
  subjectOf,
  valueIn,
} from './annotations.js';

function callOf(
  page: PageContext,
  frame: Frame,
  annotation: Annotation | undefined,
): CommandCall | undefined {
  const subject = annotation && subjectOf(page, annotation);
  if (!subject) return undefined;
  for (const parts of textsOf(subject))
    page.needs.reaches.add(parts.includes(null) ? ways.anyCommand : ways.byWord(parts.join('')));
  const { viewModel } = frame;
  const reads = page.eventReads;
  const name = literalText(subject) ?? '';
  const isMethod = annotation.name === 'command' && /^[^$]/.test(name) && !viewModel?.aliases.has(name);
  return {
    name: valueIn(page, frame, annotation, subject),
    nameLocation: annotation.source.at(subject.start),
    positional: furtherArguments(page, frame, annotation),
    named: namedArguments(page, frame, annotation),
    readsEvent: page.eventReads > reads,
    receiver: isMethod ? viewModel?.variable : undefined,
  };
}

/** `onClick="@command('save', item=each) @global-command('refresh')"` */
export function analyseCommands(page: PageContext, outer: Frame, attribute: Attribute): Block {
  const { name: event, location, value } = attribute;
  if (isLegacyAnnotated(value.text)) {
    const advice = 'To act on the event, write @command(…) or a handler.';
    page.reporter.report('binding-ignored', value.at(), { name: event, advice });
    return [];
  }
  const frame = { ...outer, variables: new Map(outer.variables).set('event', EVENT) };
  const { annotations, kept } = annotationsOf(page, attribute, ['command', 'global-command']);
  if (!annotations.length) return kept;
  const [local, global] = ['command', 'global-command'].map((kind) =>
    callOf(
      page,
      frame,
      annotations.find(({ name }) => name === kind),
    ),
  );
  return [...kept, { kind: 'command', location, place: placeOf(annotations[0]), event, local, global }];
}
