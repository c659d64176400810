import type { Annotation } from '../../el/annotations.js';
import { newInstance } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import { quote } from '../writer.js';
import { codeOf, literalSnippet, namedArguments, subjectOf } from './annotations.js';
import { bind } from './variables.js';

const BUILT_IN = new Map<string, Parameters<typeof bind>[1]>([
  ['formattedNumber', 'formattedNumber'],
  ['formatedNumber', 'formattedNumber'],
  ['formattedDate', 'formattedDate'],
  ['formatedDate', 'formattedDate'],
  ['formattedTime', 'formattedDate'],
  ['formatedTime', 'formattedDate'],
]);

/** What the runtime needs to find the converter or validator that an annotation names, with its arguments. */
function helperOf(page: PageContext, frame: Frame, annotation: Annotation | undefined): string | undefined {
  const subject = annotation && subjectOf(page, annotation);
  if (!subject) return undefined;
  const name = literalSnippet(annotation, subject);
  const builtIn = name && BUILT_IN.get(name.text);
  let code = codeOf(page, frame, annotation, subject);
  if (builtIn) code = bind(page, builtIn);
  else if (name && /^[A-Z]|\.[A-Z]|\.(?:ts|js)$/.test(name.text)) {
    const instance = newInstance(page, frame, name);
    if (instance === 'null') return undefined;
    code = `${bind(page, 'shared')}(${quote(name.text)}, () => ${instance})`;
  } else if (name?.text === 'beanValidator' || name?.text === 'formBeanValidator') {
    const advice =
      "Bean Validation reads Java's annotations by reflection: write a validator, or use a constraint.";
    page.reporter.report('server-only', name.at(), { what: `"${name.text}"`, advice });
    return undefined;
  }
  return `() => [${code}, ${namedArguments(page, frame, annotation)}]`;
}

export function converterOf(
  page: PageContext,
  frame: Frame,
  annotations: readonly Annotation[],
): string | undefined {
  return helperOf(
    page,
    frame,
    annotations.find(({ name }) => name === 'converter'),
  );
}

export function validatorOf(
  page: PageContext,
  frame: Frame,
  annotations: readonly Annotation[],
): string | undefined {
  return helperOf(
    page,
    frame,
    annotations.find(({ name }) => name === 'validator'),
  );
}
