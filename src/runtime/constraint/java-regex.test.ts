import { expect, test } from 'vitest';
import { javaRegex } from './java-regex.js';

test.each([
  ['a|b', 'a', 'ab'],
  ['\\p{Alpha}+', 'aZ', 'é'],
  ['\\p{L}+\\P{L}', 'é1', 'éé'],
  ['\\p{IsHan}\\p{InGreek}', '漢α', 'ab'],
  ['[\\p{Punct}\\d]+', '[1]~', 'a'],
  ['(?i)abc[x-z]', 'ABCY', 'ABCD'],
  ['a(?i)b(?-i)c', 'aBc', 'aBC'],
  ['a(?i:b)c', 'aBc', 'ABc'],
  ['(?i)[^a]', 'b', 'A'],
  ['(?iu)é', 'É', 'e'],
  ['[a-z&&[^aeiou]]+', 'xyz', 'abc'],
  ['[a-c[x-z]]+', 'ax', 'm'],
  ['[\\w-.]+\\@\\-', 'a-.@-', 'a,@-'],
  ["[]a-]+}[,' '.]", ']-} ', 'b} '],
  ['\\Q1+1\\E=2', '1+1=2', '11=2'],
  ['a*+ab?|c', 'c', 'aab'],
  ['(?>a+)(b)\\1', 'aabb', 'aaba'],
  ['(?<pair>\\d)\\k<pair>\\1', '777', '778'],
  ['(?s)a.b', 'a\nb', 'ab'],
  ['a.b', 'a😀b', 'a\nb'],
  ['(?m)a$\\n^b', 'a\nb', 'ab'],
  ['(?x) a b  # comment', 'ab', 'a b'],
  ['\\s', '\t', '\u00a0'],
  ['\\Aa\\x41\\u0042\\0103\\x{44}\\t\\z', 'aABCD\t', 'aABCD'],
  ['^(?=.*\\d)(?!x).{3,}$', 'ab1', 'xb1'],
])('/%s/ matches %j but not %j', (pattern, good, bad) => {
  const regex = javaRegex(pattern, '', true);
  expect([regex.test(good), regex.test(bad)]).toEqual([true, false]);
});

test.each([
  ['(a', 'lacks a ")"'],
  ['a)', 'too many'],
  ['[a', 'lacks a "]"'],
  ['*a', 'nothing to repeat'],
  ['\\y', 'unknown escape'],
  ['\\p{Nope}', 'unknown class'],
  ['[z-a]', 'malformed'],
])('/%s/ is refused', (pattern, problem) => {
  expect(() => javaRegex(pattern)).toThrow(problem);
});
