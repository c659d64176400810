// In ZK, a page that code creates inside another calls the functions of that other page.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Reporter } from '../../diagnostics/reporter.js';
import { parseXml } from '../../parser/parse.js';
import { attributeOf, type Directive, type Node } from '../../parser/tree.js';
import { PAGE_FILE } from '../../project/project.js';
import type { PageContext } from '../context.js';
import { readTaglib, readXelMethod, type FunctionLibrary } from './functions.js';

const COMMENT_OR_TEXT = /\/\/.*|\/\*[^]*?\*\/|("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`)/g;

function isNamedInCode(code: string, name: string): boolean {
  return [...code.matchAll(COMMENT_OR_TEXT)].some(([, text]) => text?.includes(name));
}

function isNamedIn(node: Node, name: string): boolean {
  if (node.kind === 'text') return isNamedInCode(node.value.text, name);
  return (
    node.attributes.some(({ value }) => isNamedInCode(value.text, name)) ||
    node.children.some((child) => isNamedIn(child, name))
  );
}

/** The directives for a prefix, of the first page that may create this one. Any may, if it is a class that names it. */
function hostDirectives({ unit, project, document }: PageContext, prefix: string): Directive[] {
  const name = basename(document.file.path);
  // A class often has the name without its ending, which it adds later.
  const stem = name.replace(/\.\w+$/, '');
  const naming = unit.sources.filesWith(new RegExp(stem.replace(/\W/g, '\\$&')));
  const isMadeByClass = naming.some(
    (file) =>
      !PAGE_FILE.test(file) &&
      [name, `${stem}"`].some((each) => isNamedInCode(readFileSync(file, 'utf8'), each)),
  );
  const candidates = isMadeByClass
    ? [...naming, ...unit.sources.filesWith(/<\?(?:taglib|xel-method)/)]
    : naming;
  for (const file of candidates.filter((each) => PAGE_FILE.test(each))) {
    const host = parseXml(project.read(file), new Reporter());
    const directives = host?.directives.filter(
      (each) =>
        /^(?:taglib|xel-method)$/.test(each.name) && attributeOf(each, 'prefix')?.value.text === prefix,
    );
    if (!directives?.length || !(isMadeByClass || isNamedIn(host!.root, name))) continue;
    unit.dependencies.add(file);
    return directives;
  }
  return [];
}

/** The functions behind a prefix that the page itself does not declare, if a page that creates it does. */
export function hostLibrary(page: PageContext, prefix: string): FunctionLibrary | undefined {
  for (const directive of hostDirectives(page, prefix))
    (directive.name === 'taglib' ? readTaglib : readXelMethod)(page, directive);
  return page.prefixes.get(prefix);
}
