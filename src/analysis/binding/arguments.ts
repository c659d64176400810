import { isLegacyAnnotated } from '../../el/annotations.js';
import type { Attribute } from '../../parser/tree.js';
import type { TextParts } from '../../project/mentions.js';
import type { Frame, PageContext } from '../context.js';
import { textsOf } from '../el/texts.js';
import { possibleTexts, valueOf } from '../el/values.js';
import { NULL } from '../tree/expressions.js';
import type { Argument } from '../tree/statements.js';
import { annotationsOf, isBinding, subjectOf, valueIn } from './annotations.js';
import { delegateOf } from './delegate.js';
import { olderAnnotations } from './older-syntax.js';

/** The value of an attribute of something that is no component, with the texts that it may be. */
export function readOf(
  page: PageContext,
  frame: Frame,
  attribute: Attribute,
): Argument & { readonly texts: readonly TextParts[] } {
  const { name, value: source } = attribute;
  if (!isBinding(attribute))
    return { name, value: valueOf(page, frame, source), isLive: false, texts: possibleTexts(page, source) };
  const { annotations } = isLegacyAnnotated(source.text)
    ? olderAnnotations(page, attribute)
    : annotationsOf(page, attribute, ['load', 'bind', 'init', 'ref', 'converter']);
  const loading =
    annotations.findLast((each) => each.name !== 'converter' && each.name !== 'init') ??
    annotations.find((each) => each.name === 'init');
  const subject = loading && subjectOf(page, loading);
  if (!subject) return { name, value: NULL, isLive: false, texts: [] };
  const converter = delegateOf(page, frame, annotations, 'converter');
  const value = valueIn(page, frame, loading, subject);
  return {
    name,
    value: converter ? { kind: 'converted', value, converter } : value,
    isLive: loading.name !== 'init',
    texts: textsOf(subject),
  };
}
