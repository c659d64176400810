import { parseXml } from '../../parser/parse.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import { InlinePages } from '../inline-pages.js';
import type { Module } from '../module.js';
import { pageExpression } from '../page.js';
import { useIcons, useLook } from '../script/needs.js';
import { needsModule, useLibraryProperties } from './configuration.js';

/** A `.zul` or `.zhtml` file. */
export async function compilePage(module: Module, file: SourceFile): Promise<string> {
  const document = module.reporter.failed ? undefined : parseXml(file, module.reporter);
  if (!document) return '';
  const { configuration } = module.project;
  for (const path of configuration.files) module.dependencies.add(path);
  module.reporter.diagnostics.push(...configuration.diagnostics);
  if (needsModule(configuration)) module.importEffect(configuration.files[0]);
  useIcons(module, file.text);
  useLook(module, file.text);
  useLibraryProperties(module, file.text);
  const inlinePages = new InlinePages(module);
  const page = await pageExpression(module, document, module.project.webPath(file.path), inlinePages);
  await inlinePages.compile();
  return `export default ${page};`;
}
