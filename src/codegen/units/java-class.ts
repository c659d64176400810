import { basename } from 'node:path';
import { Snippet } from '../../diagnostics/snippet.js';
import type { SourceFile } from '../../diagnostics/source-file.js';
import { InlinePages } from '../inline-pages.js';
import type { Module } from '../module.js';
import { javaHost } from '../script/java-host.js';
import { provideFor, registerClasses } from '../script/needs.js';
import { compileScriptText } from '../script/script-text.js';

/** A `.java` file. */
export async function compileJavaClass(module: Module, file: SourceFile): Promise<string> {
  const { translateClass } = await import('../../java/index.js');
  const inlinePages = new InlinePages(module);
  const body = await translateClass(
    file,
    javaHost(module, (markup, location) => inlinePages.add(markup, location)),
  );
  provideFor(module, file.text);
  await compileScriptText(module, new Snippet(file, file.text));
  await inlinePages.compile();
  // An annotation type has no translation, but other classes may still name it.
  const name = basename(file.path, '.java');
  const annotationType =
    /@interface\s+([\w$]+)/.exec(file.text)?.[1] === name ? `export class ${name} {}\n` : '';
  return `${body}\n${annotationType}${registerClasses(module, body)}`;
}
