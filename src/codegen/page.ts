import type { Document } from '../parser/tree.js';
import { PageContext, Visible, type Frame } from './context.js';
import { emitDirectives, readDirectives } from './directives/index.js';
import type { InlinePages } from './inline-pages.js';
import type { Module } from './module.js';
import { emitNodes } from './nodes.js';
import { Scripts } from './script/scripts.js';
import { quote } from './writer.js';

/** The expression that defines a page. */
export async function pageExpression(
  module: Module,
  document: Document,
  path: string,
  inlinePages: InlinePages,
): Promise<string> {
  const scripts = new Scripts(module);
  const page = (scripts.page = new PageContext(module, document, scripts));
  const frame: Frame = {
    parent: 'root',
    parentTag: undefined,
    isHtml: false,
    isMarkup: false,
    variables: new Map(),
    visible: new Visible(),
    ids: new Map(),
    isCertain: true,
    isPageSpace: true,
  };
  const directives = readDirectives(page);
  const content = (): void =>
    emitDirectives(page, frame, directives, () => emitNodes(page, frame, [document.root]));
  page.out.block(`(${quote(path)}, (scope, root) => {`, content, '})');
  const ids = scripts.idsType(true);
  return `${page.helper('definePage')}${ids === 'object' ? '' : `<${ids}>`}${await scripts.fill(page.out.toString(), inlinePages)}`;
}
