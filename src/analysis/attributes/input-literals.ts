import { nearest } from '../../diagnostics/nearest.js';
import { findConstraintProblem } from '../../runtime/constraint/parse-constraint.js';
import { resolveDatePattern, tokenizeDatePattern } from '../../runtime/format/date-pattern.js';
import { toDecimal, toRoundingMode } from '../../runtime/format/decimal.js';
import { parseNumberPattern } from '../../runtime/format/number-pattern.js';
import { offsetAt } from '../../runtime/format/time-zone.js';
import { toDate } from '../../runtime/format/iso-date.js';
import type { Problem } from './literal-checks.js';

type Check = (text: string, tag: string) => Problem | undefined;

const NUMBER_TAGS = /^((int|long|double|decimal)box|(double)?spinner)$/;
const DATE_TAGS = /^(datebox|timebox|timepicker|calendar)$/;

/** The problem that `read` throws, in its own words unless others are given. */
function failureOf(read: () => unknown, expected?: string): Problem | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    return {
      expected: expected ?? (error as Error).message.replace(/^[A-Z]/, (first) => first.toLowerCase()),
    };
  }
}

const CONSTRAINT_WORDS = [
  ...['empty', 'positive', 'negative', 'zero', 'future', 'past', 'today'].map((word) => `no ${word}`),
  'strict',
];

const checkConstraint: Check = (text) => {
  const problem = findConstraintProblem(text);
  if (!problem) return undefined;
  const words = text.slice(problem.index).split(/[,;:]/)[0].trim();
  const suggestion =
    nearest(words, CONSTRAINT_WORDS) ??
    nearest(words.split(' ')[0], ['between', 'before', 'after', 'min', 'max']);
  return {
    expected: problem.message.replace(/^[A-Z]/, (first) => first.toLowerCase()),
    index: problem.index,
    suggestion: suggestion === words.split(' ')[0] ? undefined : suggestion,
  };
};

/** What is wrong with the format of a built-in converter, which takes only patterns. */
export function checkPattern(text: string, isNumber: boolean): Problem | undefined {
  return failureOf(() => (isNumber ? parseNumberPattern(text) : tokenizeDatePattern(text)));
}

const checkFormat: Check = (text, tag) => {
  if (DATE_TAGS.test(tag)) return failureOf(() => tokenizeDatePattern(resolveDatePattern(text, 'en')));
  return NUMBER_TAGS.test(tag) && !text.startsWith('locale:')
    ? failureOf(() => parseNumberPattern(text))
    : undefined;
};

const checkColor: Check = (text, tag) =>
  tag === 'colorbox' && !/^(#[\da-f]{6})?$/i.test(text)
    ? { expected: 'it must be written #RRGGBB' }
    : undefined;

const checkValue: Check = (text, tag) => {
  if (DATE_TAGS.test(tag))
    return failureOf(
      () => toDate(text),
      'it must be written like 2024-01-31 or 09:30; "text" takes the format',
    );
  if (text && /^(long|decimal)box$/.test(tag)) return failureOf(() => toDecimal(text), 'it must be a number');
  return checkColor(text, tag);
};

const checkLocale: Check = (text, tag) =>
  text && (DATE_TAGS.test(tag) || NUMBER_TAGS.test(tag))
    ? failureOf(() => new Intl.Locale(text.replaceAll('_', '-')), 'it must be like de or de_DE')
    : undefined;

const checkTimeZone: Check = (text, tag) =>
  DATE_TAGS.test(tag)
    ? failureOf(() => offsetAt(0, text), 'it must be like Europe/Berlin or GMT+8')
    : undefined;

/** The checks of inputs' attributes, which run the parsers that the browser would. */
export const inputLiteralChecks: [attribute: string, check: Check][] = [
  ['constraint', checkConstraint],
  ['format', checkFormat],
  ['roundingMode', (text) => failureOf(() => toRoundingMode(text))],
  ['color', checkColor],
  ['value', checkValue],
  ['locale', checkLocale],
  ['timeZone', checkTimeZone],
];
