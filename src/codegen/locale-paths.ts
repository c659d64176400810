import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Snippet } from '../diagnostics/snippet.js';
import type { PageContext } from './context.js';
import { objectLiteral } from './writer.js';

/** A `*` before the first dot of a file's name, as in `help*.zul`. */
const STARRED = /^([^*?#$:]*)\*(\.[^*/?#$]*)$/;
const LOCALE = /^_([a-z]{2,3}(?:_[A-Z]{2})?)$/;

/**
 * Code that chooses among the files which a path with a `*` stands for: `help_de_DE.zul`, `help_de.zul` or
 * `help.zul`. Undefined for any other path. `codeFor` is called with each file's path.
 */
export function chooseByLocale(
  page: PageContext,
  source: Snippet,
  codeFor: (path: string) => string,
): string | undefined {
  const [, stem, extension] = STARRED.exec(source.text) ?? [];
  if (!extension) return undefined;
  const { project } = page.module;
  const plain = project.locate(stem + extension, source.file.path);
  const start = basename(plain).slice(0, -extension.length);
  const names = project.allows(plain) && existsSync(dirname(plain)) ? readdirSync(dirname(plain)) : [];
  const locales = names
    .filter((name) => name.startsWith(start) && name.endsWith(extension))
    .flatMap((name) => LOCALE.exec(name.slice(start.length, -extension.length))?.[1] ?? []);
  const choices = ['', ...locales].map(
    (locale) => [locale, codeFor(`${stem}${locale && '_'}${locale}${extension}`)] as const,
  );
  return `${page.helper('forLocale')}(${objectLiteral(choices)})`;
}
