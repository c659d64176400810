import { attributeOf, elementsOf, type Directive, type Document, type Element } from '../parser/tree.js';
import { noteBeanNamed } from './beans.js';
import { PageContext, pageFrame } from './context.js';
import { analyseDirectives, readDirectives } from './directives/index.js';
import { analyseNodes } from './nodes/index.js';
import { isJava } from './script/page-scripts.js';
import type { CheckedPage } from './tree/units.js';
import type { UnitContext } from './unit.js';

/** Whether a zscript may declare Java classes, which the markup after it can name. */
function hasJavaBlocks(page: PageContext, directives: readonly Directive[]): boolean {
  const isIn = (element: Element): boolean =>
    element.name === 'zscript'
      ? isJava(attributeOf(element, 'language')?.value.text ?? page.scriptLanguage)
      : elementsOf(element).some(isIn);
  return directives.some((each) => attributeOf(each, 'zscript')) || isIn(page.document.root);
}

/** A part of a page has the resolvers of the page around it, so in a web application any name may be a bean's. */
async function noteBeansOf({
  unit,
  project,
  lookups,
  viewModelNames,
  ids,
  expectsBeans,
  scripts,
}: PageContext): Promise<void> {
  if (!expectsBeans && !project.isWebApplication) return;
  for (const [name, location] of [...lookups, ...scripts.undeclared])
    if (!ids.has(name))
      await noteBeanNamed(unit, name, location, { isExpected: viewModelNames.has(name) && scripts.isEmpty });
}

/** Checks a page, and resolves what it names. `path` is how other pages name it. */
export async function analysePage(unit: UnitContext, document: Document, path: string): Promise<CheckedPage> {
  const page = new PageContext(unit, document);
  const directives = readDirectives(page);
  if (hasJavaBlocks(page, directives)) await unit.sources.openJava();
  const frame = pageFrame();
  const body = analyseDirectives(page, frame, directives, () => analyseNodes(page, frame, [document.root]));
  await page.scripts.finish();
  await noteBeansOf(page);
  const { imports: scriptImports, java: javaScripts } = page.scripts;
  return { path, body, ids: page.ids, classImports: page.classImports, scriptImports, javaScripts };
}
