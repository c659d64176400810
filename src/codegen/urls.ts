import { isFile, PAGE_FILE } from '../project/project.js';
import type { Snippet } from '../source/snippet.js';
import type { Frame, PageContext } from './context.js';
import { textOf } from './el/values.js';
import { quote } from './writer.js';

/** The code for a URL. Where the bundler copies only what is imported, an asset that the page names is imported. */
export function urlOf(page: PageContext, frame: Frame, source: Snippet): string {
  const { module } = page;
  const isPlainPath = source.text !== '' && !/^[a-z][\w+.-]*:|^\/\/|[?#]|\$\{/i.test(source.text);
  if (!module.options.importAssets || !isPlainPath || PAGE_FILE.test(source.text))
    return textOf(page, frame, source);
  const file = module.project.locate(source.text, source.file.path);
  if (!isFile(file) || !module.project.allows(file)) return quote(source.text);
  return `new URL(${module.importName(`${file}?url`, 'default', 'asset')}, import.meta.url).href`;
}
