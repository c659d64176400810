/// <reference types="vite/client" />
import text from './generated/catalogue.js';
import type { Catalogue } from '../../dist/src/project/catalogue.js';

export const { tags, descriptions } = JSON.parse(text) as Catalogue;

const parts = import.meta.glob<string>('../gallery/parts/*.zul', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The gallery's examples, the shortest first. */
const examples = Object.entries(parts)
  .map(([path, source]) => ({ name: /(\w+)\.zul/.exec(path)![1], source }))
  .sort((a, b) => a.source.length - b.source.length);

/** The example that has a tag most often. */
export function exampleOf(tag: string): { name: string; source: string } | undefined {
  const count = ({ source }: { source: string }): number =>
    source.split(new RegExp(`<${tag}[ />]`)).length - 1;
  return examples.filter(count).sort((a, b) => count(b) - count(a))[0];
}
