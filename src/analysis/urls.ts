import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Snippet } from '../diagnostics/snippet.js';
import { isFile, PAGE_FILE } from '../project/project.js';
import type { Frame, PageContext } from './context.js';
import { textOf } from './el/values.js';
import { literal, type Expression } from './tree/expressions.js';

/** A `*` before the first dot of a file's name, as in `help*.zul`. */
const STARRED = /^([^*?#$:]*)\*(\.[^*/?#$]*)$/;
const LOCALE = /^_([a-z]{2,3}(?:_[A-Z]{2})?)$/;

/**
 * The choice among the files that a path with a `*` stands for: `help_de_DE.zul`, `help_de.zul` or `help.zul`.
 * Undefined for any other path. `valueFor` is called with each file's path.
 */
export function chooseByLocale(
  { project }: PageContext,
  source: Snippet,
  valueFor: (path: string) => Expression,
): Expression | undefined {
  const [, stem, extension] = STARRED.exec(source.text) ?? [];
  if (!extension) return undefined;
  const plain = project.locate(stem + extension, source.file.path);
  const start = basename(plain).slice(0, -extension.length);
  const names = project.allows(plain) && existsSync(dirname(plain)) ? readdirSync(dirname(plain)) : [];
  const locales = names
    .filter((name) => name.startsWith(start) && name.endsWith(extension))
    .flatMap((name) => LOCALE.exec(name.slice(start.length, -extension.length))?.[1] ?? []);
  const choices = ['', ...locales].map(
    (locale) => [locale, valueFor(`${stem}${locale && '_'}${locale}${extension}`)] as const,
  );
  return { kind: 'by-locale', choices };
}

export function urlOf(page: PageContext, frame: Frame, source: Snippet): Expression {
  const isPlainPath = source.text !== '' && !/^[a-z][\w+.-]*:|^\/\/|[?#]|\$\{/i.test(source.text);
  if (!isPlainPath) return textOf(page, frame, source);
  const valueFor = (path: string): Expression => {
    const file = page.project.locate(path, source.file.path);
    page.needs.noteText({ parts: [path], location: source.at() });
    const isAsset = !PAGE_FILE.test(path) && isFile(file) && page.project.allows(file);
    return isAsset ? { kind: 'asset', path, file } : literal(path);
  };
  return chooseByLocale(page, source, valueFor) ?? valueFor(source.text);
}
