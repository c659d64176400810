import { Reporter } from '../../diagnostics/reporter.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import { parseXml } from '../../parser/parse.js';
import { attributeOf } from '../../parser/tree.js';

/** Text that is safe in HTML, in an element or in a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A path as part of a URL. Signs such as `,` and `+` stay, since Vite would not decode them. */
export function encodePath(path: string): string {
  return encodeURI(path).replace(/[?#:]/g, encodeURIComponent);
}

/** The title that a page gives as a literal, so that it is there before any script has run. */
export function titleOf(file: SourceFile, fallback: string): string {
  const directives = file.text.includes('<?page') ? parseXml(file, new Reporter())?.directives : undefined;
  const title = directives?.flatMap((each) => (each.name === 'page' && attributeOf(each, 'title')) || [])[0]
    ?.value.text;
  return escapeHtml(title === undefined || title.includes('${') ? fallback : title);
}

/** What a built page shows if its script never starts. It waits a few seconds, so that a quick load does not flash. */
export const WAITING =
  '<p id="z-waiting">This page has not loaded yet. If nothing happens, <a href="">reload it</a>.</p>';

/** The document around a page. `title` and `head` are HTML. */
export function shell(title: string, head: readonly string[], body = ''): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${title}</title>`,
    '<link rel="icon" href="data:,">',
    '<style id="z-document">html,body{height:100%}body{margin:0;padding:8px;box-sizing:border-box;background:var(--z-background)}' +
      '#z-waiting{font:14px system-ui;animation:z-waiting 3s step-end}@keyframes z-waiting{0%{opacity:0}}</style>',
    ...head,
    `<body>${body}`,
  ].join('\n');
}

/** A page at one path of a site that takes the browser to another. */
export function forwardingPage(from: string, to: string): string {
  const url = escapeHtml('../'.repeat(from.split('/').length - 1) + encodePath(to));
  return shell('', [`<meta http-equiv="refresh" content="0;url=${url}">`]);
}
