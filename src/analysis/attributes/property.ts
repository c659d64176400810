import { checkIcons } from '../slips.js';
import { nearest } from '../../diagnostics/nearest.js';
import type { Attribute } from '../../parser/tree.js';
import type { PropertyEntry, TagEntry } from '../../project/catalogue.js';
import { newInstance } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import { possibleTexts, propertyTextOf, testOf, valueOf } from '../el/values.js';
import { literal, type Expression } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import { urlOf } from '../urls.js';
import { CONTROL_ATTRIBUTES } from './control.js';
import { literalChecks } from './literal-checks.js';
import { convertLiteral } from './literals.js';
import { excuseFor, SYNONYMS } from './retired.js';

/** What the compiler knows about the class of a component. */
export interface Target {
  readonly tag: string;
  readonly entry: TagEntry | undefined;
  /** What becomes of an attribute that `entry` does not have. */
  readonly others: 'refused' | 'assigned' | 'dropped';
  /** The events at which a binding saves a property, where the tag's definition names them. */
  readonly saveEvents?: ReadonlyMap<string, string[]> | undefined;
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
  page.needs.triggers.add(found?.name ?? name);
  // A class of the project may have a setter of this name.
  if (target.others === 'assigned') page.needs.noteWords(name);
  if (found?.noEffect && target.others !== 'assigned')
    page.reporter.report('no-effect', location, { what: `"${name}"`, advice: found.noEffect });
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

/** How an attribute sets its property. After a mistake it sets nothing. */
export function analyseProperty(
  page: PageContext,
  frame: Frame,
  target: Target,
  attribute: Attribute,
): Block {
  const property = findProperty(page, target, attribute);
  if (!property) return [];
  const { name, kind } = property;
  const { value: source, location } = attribute;
  const isLiteral = !source.text.includes('${');
  const problem = isLiteral ? literalChecks.get(name)?.(source.text, target.tag) : undefined;
  if (problem)
    page.reporter.report('bad-literal', source.at(problem.index), {
      name,
      value: source.text,
      expected: problem.expected,
      suggestion: problem.suggestion,
    });
  if (!isLiteral) page.needs.noteValue(name, () => possibleTexts(page, source));
  if (/sclass/i.test(name)) checkIcons(page, source);
  // A sort names the properties that it compares.
  if (name.startsWith('sort')) page.needs.noteWords(source.text);
  const isConstant = isLiteral && target.others === 'refused';
  const typed = (value: Expression): Block => [
    { kind: 'property', location, name, value, isTyped: true, isConstant },
  ];

  if (kind === 'url') return typed(urlOf(page, frame, source));
  if (kind === 'text') return typed(propertyTextOf(page, frame, source));
  if (isLiteral && kind !== 'any') {
    const value = convertLiteral(page, property, attribute);
    return value === undefined ? [] : typed(literal(value));
  }
  if (kind === 'flag') return typed(testOf(page, frame, source));
  const namesClass = isLiteral && TAKES_A_CLASS.test(name) && CLASS_NAME.test(source.text.trim());
  const value = namesClass ? newInstance(page, source) : valueOf(page, frame, source);
  return [{ kind: 'property', location, name, value, isTyped: false }];
}
