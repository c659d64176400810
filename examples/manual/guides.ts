/// <reference types="vite/client" />
import readme from './generated/readme.js';

const files = import.meta.glob<string>('./generated/guides/*.ts', { import: 'default' });
const pathOf = (name: string): string => `./generated/guides/${name}.ts`;

/** The guides in the order of the README's table. */
export const guides = [
  ...readme.slice(readme.indexOf('## Manual')).matchAll(/(?:\| |, )\[([^\]]+)\]\(docs\/([\w-]+)\.md\)/g),
]
  .map(([, title, name]) => ({ title: title[0].toUpperCase() + title.slice(1), name }))
  .filter(({ name }) => pathOf(name) in files);

/** The Markdown of a guide, or without a name, of the README. */
export async function guideText(name?: string): Promise<string | undefined> {
  return name ? files[pathOf(name)]?.() : readme;
}

/** What a link to a heading ends with. */
export function slugOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}
