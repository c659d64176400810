import { loadLanguage } from '../messages/messages.js';
import { afterEach, expect, test, vi } from 'vitest';
import { setMessages, SimpleConstraint, SimpleDateConstraint } from './index.js';
import { inputMessage } from '../messages/english/input.js';
import { findConstraintProblem } from './parse-constraint.js';

function verdict(constraint, value) {
  try {
    (typeof constraint === 'string' ? new SimpleConstraint(constraint) : constraint).validate(null, value);
    return 'fine';
  } catch (error) {
    expect(error.name).toBe('WrongValueException');
    return error.message;
  }
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['no empty', '  ', 'Fill in this field'],
  ['no empty', 0, 'fine'],
  ['NO Negative;no zero', null, 'fine'],
  ['no negative, no zero: Above zero', -1n, 'Enter zero or more'],
  ['no negative, no zero: Above zero', 0, 'Above zero'],
  ['no empty: {Well, no zero}, /a+/: Only a', '', 'Well, no zero'],
  ['no empty: Well, this is needed, /a+/: Only a', '', 'Well, this is needed'],
  ['no empty: Needed; no future: Too late', new Date(2999, 0, 1), 'Too late'],
  ['/(\\/.*\\/$|^$)/:Example: /a/b/', 'x', 'Example: /a/b/'],
  ['/[a,:/]+/i, no empty', 'A,:/', 'fine'],
  ['no empty,min -2.5 max 6.5', 6.6, 'Enter a value from -2.5 to 6.5'],
  ['max 3', 3, 'fine'],
  ['between 20071225 and 20071203', new Date(2007, 11, 25, 23, 59), 'fine'],
  ['after 20071225, end_after', new Date(2007, 11, 24, 23, 59), 'Enter Dec 25, 2007 or later'],
  ['between 0900 and 170000: Office hours', new Date(2020, 0, 1, 17, 0, 1), 'Office hours'],
  ['no today', new Date(2001, 0, 1), 'fine'],
])('"%s" says of %s: %s', (rules, value, expected) => {
  expect(verdict(rules, value)).toBe(expected);
});

test.each([
  ['no empty, no emty', 10, '"no emty" is not a constraint'],
  ['after 20230230', 0, 'yyyyMMdd'],
  ['between 20230101', 0, 'not a constraint'],
  ['no empty,/(a/', 9, 'lacks a ")"'],
  ['/a/q', 0, 'flags'],
  ['min 5 max 1', 0, 'No number'],
])('the mistake in "%s" is found', (text, index, message) => {
  expect(findConstraintProblem(text)).toEqual({ index, message: expect.stringContaining(message) });
});

test('constraints can be built from flags, patterns and dates', () => {
  const { NO_EMPTY, NO_ZERO, NO_PAST } = SimpleConstraint;
  expect(verdict(new SimpleConstraint(NO_EMPTY | NO_ZERO, 'No'), 0)).toBe('No');
  expect(verdict(new SimpleConstraint(/\d/g, 'One digit'), '12')).toBe('One digit');
  expect(verdict(new SimpleDateConstraint(NO_PAST), new Date(0))).toBe('The date cannot be in the past');
  const until = new SimpleDateConstraint(0, null, new Date(2020, 5, 30), 'Closed');
  expect([verdict(until, new Date(2020, 6, 1)), until.endDate]).toEqual(['Closed', new Date(2020, 5, 30)]);
});

test("messages follow the user's language, and can be replaced", async () => {
  vi.stubGlobal('navigator', { language: 'zh-TW' });
  await loadLanguage();
  expect(inputMessage('min', 3)).toBe('不能小於 3');
  setMessages({ min: '至少 {0}' }, 'zh');
  expect(inputMessage('min', 3)).toBe('至少 3');
});
