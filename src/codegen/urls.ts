import { isFile, PAGE_FILE } from '../project/project.js';
import type { Snippet } from '../diagnostics/snippet.js';
import type { Frame, PageContext } from './context.js';
import { textOf } from './el/values.js';
import { chooseByLocale } from './locale-paths.js';
import { quote } from './writer.js';

/** Where the bundler copies only what is imported, an asset that the page names is imported. */
function assetUrl({ module }: PageContext, path: string, from: string): string {
  const file = module.project.locate(path, from);
  const isImported =
    module.options.importAssets && !PAGE_FILE.test(path) && isFile(file) && module.project.allows(file);
  return isImported
    ? `new URL(${module.importName(`${file}?url`, 'default', 'asset')}, import.meta.url).href`
    : quote(path);
}

/** The code for a URL. */
export function urlOf(page: PageContext, frame: Frame, source: Snippet): string {
  const isPlainPath = source.text !== '' && !/^[a-z][\w+.-]*:|^\/\/|[?#]|\$\{/i.test(source.text);
  if (!isPlainPath) return textOf(page, frame, source);
  const codeFor = (path: string): string => assetUrl(page, path, source.file.path);
  return chooseByLocale(page, source, codeFor) ?? codeFor(source.text);
}
