import type { Attribute } from '../../parser/tree.js';
import { declare, without, type Frame, type PageContext } from '../context.js';
import type { Form } from '../tree/bindings.js';
import type { Block } from '../tree/statements.js';
import {
  annotationsOf,
  conditionsOf,
  idOf,
  placeOf,
  refuse,
  saveTargetOf,
  subjectOf,
  valueIn,
} from './annotations.js';
import { delegateOf } from './delegate.js';

/** `form="@id('fx') @load(vm.item) @save(vm.item, before='save')"`, around the `body` that sees the form. */
export function analyseForm(
  page: PageContext,
  frame: Frame,
  attribute: Attribute,
  body: (frame: Frame) => Block,
): Block {
  const { annotations, kept } = annotationsOf(page, attribute, ['load', 'id', 'init', 'save', 'validator']);
  const name = idOf(annotations);
  if (!name) {
    page.reporter.report('bad-binding', attribute.value.at(), {
      problem: "A form needs a name, as in @id('fx').",
    });
    return body(frame);
  }
  const validator = delegateOf(page, frame, annotations, 'validator');
  const loads: Form['loads'][number][] = [];
  const saves: Form['saves'][number][] = [];
  for (const annotation of annotations.filter((each) => each.name !== 'id' && each.name !== 'validator')) {
    const subject = subjectOf(page, annotation);
    if (!subject) continue;
    const value = valueIn(page, frame, annotation, subject);
    const step = { place: placeOf(annotation), value, conditions: conditionsOf(annotation, frame) };
    if (annotation.name !== 'save') loads.push({ ...step, isOnce: annotation.name === 'init' });
    else if (step.conditions.length) saves.push({ ...step, target: saveTargetOf(subject, value) });
    else refuse(page, annotation, "A form is saved with a command: add before='save'.");
  }
  const [variable, inner] = declare(without(frame, [`${name}Status`]), name, name);
  return [
    ...kept,
    { kind: 'form', location: attribute.location, variable, loads, saves, validator, body: body(inner) },
  ];
}
