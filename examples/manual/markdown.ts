/// <reference types="vite/client" />
import { Marked } from 'marked';
import { slugOf } from './guides.js';
import { sourceHtml } from './source-text.js';

const pictures = import.meta.glob<string>('./generated/*.{png,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** Where a link of the guide `own` leads in this site. Files that are only in the repository have no address. */
function addressOf(href: string, own: string | undefined): string | undefined {
  if (/^https?:/.test(href)) return href;
  const [, name = own, heading] = /^(?:(?:docs\/)?([\w-]+)\.md)?(?:#(.*))?$/.exec(href) ?? [undefined, ''];
  if (name === '') return undefined;
  if (name === 'components') return `#/components/${heading ?? ''}`;
  return `#/${name ? `guides/${name}` : ''}${heading ? `?at=${heading}` : ''}`;
}

export function markdownHtml(text: string, own?: string): string {
  const marked = new Marked({
    renderer: {
      code: ({ text: code, lang }) => sourceHtml(code, lang ?? ''),
      heading({ depth, text: plain, tokens }) {
        return `<h${depth} data-slug="${slugOf(plain)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const [address, label] = [addressOf(href, own), this.parser.parseInline(tokens)];
        return address ? `<a href="${address}">${label}</a>` : label;
      },
      image: ({ href, text: alt }) =>
        `<img src="${pictures[`./generated/${href.replace('docs/', '')}`]}" alt="${alt}">`,
    },
  });
  return marked.parse(text, { async: false });
}
