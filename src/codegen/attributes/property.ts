import type { PropertyEntry, TagEntry } from '../../project/catalogue.js';
import { nearest } from '../../diagnostics/nearest.js';
import type { Attribute } from '../../parser/tree.js';
import { newInstance } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import { asTest, asText } from '../el/expression.js';
import { valueOf } from '../el/values.js';
import { literalChecks } from '../literal-checks.js';
import { urlOf } from '../urls.js';
import { quote } from '../writer.js';
import { CONTROL_ATTRIBUTES } from './control.js';
import { excuseFor, SYNONYMS, TAKES_ANY_WORD } from './retired.js';

/** What the compiler knows about the class of a component. */
export interface Target {
  readonly tag: string;
  readonly entry: TagEntry | undefined;
  /** What becomes of an attribute that `entry` does not have. */
  readonly others: 'refused' | 'assigned' | 'dropped';
}

/** `component.name = code` if it is typed; else the runtime converts the value. */
export interface Assignment {
  readonly name: string;
  readonly code: string;
  readonly isTyped: boolean;
  readonly isLiteral: boolean;
}

/** Properties whose literal is the name of a class to make an instance of. */
const TAKES_A_CLASS = /[rR]enderer$|Converter$|^sort(?:As|Des)cending$|^model$|^engine$/;
const CLASS_NAME = /^(?:[\w$]+\.)*[A-Z][\w$]*$|^\.{1,2}\//;

/** The property that an attribute sets. One that the component lacks is reported, if that is certain. */
export function findProperty(
  page: PageContext,
  target: Target,
  { name, location }: Attribute,
): PropertyEntry | undefined {
  const properties = target.entry?.properties ?? Object.create(null);
  const found = properties[name] ?? properties[SYNONYMS.get(name) ?? name[0].toLowerCase() + name.slice(1)];
  // `src` once stood for `image`, but a class of the project may have one of its own.
  if (name === 'src' && found?.name === 'image' && target.others === 'assigned') return { name, kind: 'any' };
  page.module.useTrigger(found?.name ?? name);
  if (found) return found;
  // A class of the project may well have a property that its base class lacks.
  const excuse = excuseFor(target.tag, name);
  if (excuse && (excuse[0] === 'retired' || target.others !== 'assigned'))
    page.reporter.report(excuse[0], location, { what: `"${name}"`, advice: excuse[1] });
  else if (target.others === 'assigned') return { name: name === 'class' ? 'sclass' : name, kind: 'any' };
  else if (target.others === 'refused') {
    const candidates = [
      ...Object.keys(properties),
      ...(target.entry?.events ?? []),
      ...CONTROL_ATTRIBUTES,
      'apply',
      'use',
      'forward',
      'fulfill',
      'viewModel',
    ];
    page.reporter.report('unknown-property', location, {
      tag: target.tag,
      name,
      suggestion: nearest(name, candidates),
    });
  }
  return undefined;
}

/** The code for a literal of a simple kind, or undefined after a mistake. */
function convertLiteral(
  page: PageContext,
  property: PropertyEntry,
  { name, value }: Attribute,
  literal: string,
): string | undefined {
  const text = literal.trim();
  const refuse = (expected: string, suggestion?: string): undefined =>
    void page.reporter.report('bad-literal', value.at(), { name, value: literal, expected, suggestion });
  if (property.kind === 'flag') {
    if (text === name || /^(?:yes|no|on|off|0|1|none)$/i.test(text)) {
      page.reporter.report('not-a-flag', value.at(), { name, value: text });
      return 'false';
    }
    return /^(?:true|false|)$/i.test(text)
      ? String(/true/i.test(text))
      : refuse('it must be true or false', nearest(text, ['true', 'false'], 2));
  }
  // An input for a number is empty, not 0.
  if (!text && property.initial === undefined) return 'null';
  if (property.kind === 'integer')
    return /^[+-]?\d*$/.test(text) && Number.isFinite(+text)
      ? String(+text)
      : refuse('it must be a whole number');
  if (property.kind === 'number')
    return Number.isFinite(+text) ? String(+text) : refuse('it must be a number');
  const choices = property.choices!;
  if (choices.includes(text) || !text) return quote(text || choices[0]);
  if (choices.includes(text.toLowerCase())) return quote(text.toLowerCase());
  const suggestion = nearest(text, choices);
  if (TAKES_ANY_WORD.test(name) && !suggestion) {
    const advice = `Use one of ${choices.filter(Boolean).join(', ')}.`;
    return void page.reporter.report('no-effect', value.at(), { what: `${name}="${text}"`, advice });
  }
  if (name !== 'mold' || suggestion)
    return refuse(`it must be one of ${choices.filter(Boolean).join(', ')}`, suggestion);
  page.reporter.report('retired', value.at(), {
    what: `The mold "${text}"`,
    advice: 'The default mold is used.',
  });
  return undefined;
}

/** How an attribute sets its property, or undefined after a mistake. */
export function assignmentOf(
  page: PageContext,
  frame: Frame,
  target: Target,
  property: PropertyEntry,
  attribute: Attribute,
): Assignment | undefined {
  const { name, kind } = property;
  const source = attribute.value;
  const isLiteral = !source.text.includes('${');
  const problem = isLiteral ? literalChecks.get(name)?.(source.text, target.tag) : undefined;
  if (problem)
    page.reporter.report('bad-literal', source.at(problem.index), {
      name,
      value: source.text,
      expected: problem.expected,
    });
  const typed = (code: string): Assignment => ({ name, code, isTyped: true, isLiteral });

  if (kind === 'url') return typed(urlOf(page, frame, source));
  if (kind === 'text')
    return typed(valueOf(page, frame, source, (value) => ({ code: asText(page, value) })).code);
  if (isLiteral && kind !== 'any') {
    const code = convertLiteral(page, property, attribute, source.text);
    return code === undefined ? undefined : typed(code);
  }
  if (kind === 'flag')
    return typed(valueOf(page, frame, source, (value) => ({ code: asTest(page, value) })).code);
  if (isLiteral && TAKES_A_CLASS.test(name) && CLASS_NAME.test(source.text.trim())) {
    return { name, code: newInstance(page, frame, source), isTyped: false, isLiteral: false };
  }
  return { name, code: '', isTyped: false, isLiteral };
}

export function emitAssignment(
  page: PageContext,
  frame: Frame,
  { name, code, isTyped }: Assignment,
  { value, location }: Attribute,
): void {
  const assign = (converted: string): string =>
    `${page.helper('assign')}(${frame.parent}, ${quote(name)}, ${converted})`;
  // Converting can fail too, so it happens within the reach of the expression's place.
  const untyped = (): string =>
    code ? assign(code) : valueOf(page, frame, value, (result) => ({ code: assign(result.code) })).code;
  page.out.line(`${page.module.mark(location)}${isTyped ? `${frame.parent}.${name} = ${code}` : untyped()};`);
}
