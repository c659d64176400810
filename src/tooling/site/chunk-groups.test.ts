import { expect, test } from 'vitest';
import { groupChunks } from './chunk-groups.js';

const part = (name, imports = [], more = {}) => ({
  name,
  imports,
  size: 500,
  isRuntime: true,
  hasEffects: false,
  ...more,
});
const page = (name, ...imports) => part(name, imports, { isRuntime: false });
const grouped = (...chunks) =>
  groupChunks(
    chunks,
    chunks.filter(({ isRuntime }) => !isRuntime).map(({ name }) => name),
  )
    .map((names) => names.sort().join('+'))
    .sort();

test('a small chunk joins what its pages fetch anyway, and a large one does not', () => {
  const pages = [page('a', 'small'), page('b', 'large'), page('c', 'core')];
  const parts = [part('core'), part('small', ['core']), part('large', ['core'], { size: 90_000 })];
  expect(grouped(...pages, ...parts)).toEqual(['core+small', 'large']);
});

test('no page gets a chunk with effects that it does not import', () => {
  const parts = [part('core'), part('api', ['core'], { hasEffects: true }), part('wiring', ['api'])];
  expect(grouped(page('a', 'wiring'), page('b', 'core'), ...parts)).toEqual(['api+wiring', 'core']);
});

test('groups never import each other', () => {
  const parts = [part('base'), part('middle', ['base'], { size: 90_000 }), part('top', ['middle'])];
  const tops = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => page(name, 'top'));
  const groups = grouped(...tops, page('m', 'middle'), page('z', 'base'), ...parts);
  expect(groups).toEqual(['base', 'middle+top']);
});
