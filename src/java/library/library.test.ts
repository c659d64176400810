import { expect, test } from 'vitest';
import * as library from '../../runtime/jdk/index.js';
import { libraryMethod } from '../library-index.js';
import { libraryClasses } from './classes.js';
import { plainClass } from './plain-types.js';

const INTERFACES = ['Collector', 'PropertyChangeListener'];

test('every class that the table names is exported', () => {
  const missing = [...libraryClasses].filter(
    ([, { exported }]) => exported && !(exported in library) && !INTERFACES.includes(exported),
  );
  expect(missing).toEqual([]);
});

test.each([
  ['String', ''],
  ['Date', new Date(0)],
  ['Number', 0],
  ['Collection', {}],
  ['List', {}],
  ['Set', {}],
  ['Map', {}],
])('every method that %s declares is implemented', (name, native) => {
  const { methods } = plainClass(name).members;
  const missing = methods.filter(
    (method) =>
      !libraryMethod(method.name) && !native[method.name] && !/^(empty|comparator)$/.test(method.name),
  );
  expect(methods.length).toBeGreaterThan(1);
  expect(missing.map((method) => method.name)).toEqual([]);
});
