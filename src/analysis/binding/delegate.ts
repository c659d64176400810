import type { Annotation } from '../../el/annotations.js';
import { checkPattern } from '../attributes/input-literals.js';
import { newInstance } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import { NULL, type Delegate } from '../tree/expressions.js';
import { literalSnippet, namedArguments, subjectOf, valueIn } from './annotations.js';

/** ZK spells these with one t or two. */
const BUILT_IN = /^formatt?ed(Number|Date|Time)$/;
const CLASS_NAME = /^[A-Z]|\.[A-Z]|\.(?:ts|js)$/;

function checkFormat({ reporter }: PageContext, annotation: Annotation, isNumber: boolean): void {
  const given = annotation.named.get('format');
  const format = given && literalSnippet(annotation, given);
  const problem = format && checkPattern(format.text, isNumber);
  if (problem)
    reporter.report('bad-literal', format.at(), { name: 'format', value: format.text, ...problem });
}

/** The converter or the validator that one of an attribute's annotations names. */
export function delegateOf(
  page: PageContext,
  frame: Frame,
  annotations: readonly Annotation[],
  role: 'converter' | 'validator',
): Delegate | undefined {
  const annotation = annotations.find(({ name }) => name === role);
  const subject = annotation && subjectOf(page, annotation);
  if (!subject) return undefined;
  const name = literalSnippet(annotation, subject);
  const args = namedArguments(page, frame, annotation);
  const builtIn = name && BUILT_IN.exec(name.text)?.[1];
  if (builtIn) checkFormat(page, annotation, builtIn === 'Number');
  if (builtIn)
    return {
      source: { kind: 'built-in', name: builtIn === 'Number' ? 'formattedNumber' : 'formattedDate' },
      args,
    };
  if (name && CLASS_NAME.test(name.text)) {
    const instance = newInstance(page, name);
    return instance === NULL ? undefined : { source: { kind: 'shared', name: name.text, instance }, args };
  }
  if (name?.text === 'beanValidator' || name?.text === 'formBeanValidator') {
    const advice =
      "Bean Validation reads Java's annotations by reflection: write a validator, or use a constraint.";
    page.reporter.report('server-only', name.at(), { what: `"${name.text}"`, advice });
    return undefined;
  }
  return { source: { kind: 'given', value: valueIn(page, frame, annotation, subject) }, args };
}
