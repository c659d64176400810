import { labelFiles } from '../project/labels.js';
import { isFile, PAGE_FILE, toPosix } from '../project/project.js';
import type { Location } from '../diagnostics/source-file.js';
import type { Module } from './module.js';
import { objectLiteral } from './writer.js';

/** The literal pieces of a path, with null for each piece that is computed. */
export type PathParts = readonly (string | null)[];

/** Whether a page must be there when the line after its use runs, or may load when it is asked for. */
export type Need = 'at-once' | 'on-demand';

function loaders(module: Module, pages: readonly string[]): string {
  return objectLiteral(pages.map((page) => [module.project.webPath(page), module.loader(page)]));
}

/** Reports a file that is missing or out of bounds. */
export function checkFile(module: Module, path: string, location: Location): string | undefined {
  const file = module.project.locate(path, location.file.path);
  if (!module.project.allows(file)) module.reporter.report('outside-root', location, { path });
  else if (!isFile(file)) module.reporter.report('missing-file', location, { path });
  else return file;
  return undefined;
}

/** Imports the pages that a literal path may name. Gives false if there is none, which is reported. */
export function importPages(module: Module, path: string, location: Location): boolean {
  const pages = module.project
    .pagesNamed(path, location.file.path)
    .filter((page) => module.project.allows(page));
  if (!pages.length) checkFile(module, path, location);
  for (const page of pages) if (page !== module.path) module.importEffect(page);
  return pages.length > 0;
}

/** Makes the pages known whose paths fit the literal parts. */
export function globPages(module: Module, parts: PathParts, need: Need): void {
  const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  const query = parts.findIndex((part) => part?.includes('?'));
  const source = (query < 0 ? parts : parts.slice(0, query + 1))
    .map((part, index) =>
      part === null ? '.*' : escape(part.split('?')[0].replace(index ? /$^/ : /^(~\.\/|\.{0,2}\/)+/, '')),
    )
    .join('')
    .replace(/(\.\*)+/g, '.*');
  const pattern = new RegExp(`/${source}$`);
  const pages = module.project.pages.filter((page) => page !== module.path && pattern.test(toPosix(page)));
  if (pages.length)
    module.hoist(
      `${module.helper(need === 'at-once' ? 'preloadPages' : 'lazyPages')}(${loaders(module, pages)});`,
    );
}

export function usePages(module: Module, parts: PathParts, location: Location, need: Need): boolean {
  if (parts.includes(null)) globPages(module, parts, need);
  else if (PAGE_FILE.test(parts.join('').split('?')[0])) return importPages(module, parts.join(''), location);
  return true;
}

const PAGE_LITERAL =
  /(?<!\b(?:from|import)\s*\(?\s*)(\+\s*)?(['"`])((?:\$\{[^}]*\}|[^'"`\n])*?\.(?:zul|zhtml))(?:\?[^'"`\n]*)?\2/g;

/** Script can give any string to an include or to `createComponents`, so the pages that its strings name are made known. */
export function usePagesNamedIn(module: Module, code: string): void {
  const need = /createComponents|acroURI|\bsetTemplate\(|(?:Messagebox|Fileupload)\.template/.test(code)
    ? 'at-once'
    : 'on-demand';
  for (const [, joined, , path] of code.includes('.z') ? code.matchAll(PAGE_LITERAL) : []) {
    const parts = path
      .split(/\$\{[^}]*\}/)
      .flatMap((part) => [null, part])
      .slice(joined ? 0 : 1);
    const pages =
      parts.length === 1 && need === 'at-once' ? module.project.pagesNamed(path, module.path) : [];
    // A page that imports a class that imports the page must not wait for itself, so static imports are left to pages.
    if (pages.length && PAGE_FILE.test(module.path)) {
      for (const page of pages)
        if (page !== module.path && module.project.allows(page)) module.importEffect(page);
    } else globPages(module, parts, need);
  }
}

/** Loads the visitor's labels before the page is built. */
export function useLabels(module: Module): void {
  if (module.usesLabels) return;
  module.usesLabels = true;
  const files = [...labelFiles(module.project)].map(
    ([locale, [file]]) => [locale, module.loader(file)] as const,
  );
  if (files.length) module.hoist(`${module.helper('useLabels')}(${objectLiteral(files)});`);
}
