import { Reporter } from '../../diagnostics/reporter.js';
import { parseXml } from '../../parser/parse.js';
import { attributeOf, elementsOf, type Element } from '../../parser/tree.js';
import { isFile, PAGE_FILE, type Project } from '../../project/project.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import type { PageContext } from '../context.js';

const CONDITIONS = ['if', 'unless', 'forEach', 'fulfill', 'switch', 'choose'];
const CONDITIONAL_ELEMENTS = ['template', 'if', 'choose', 'forEach', 'apply'];

/** The paths that an element includes whenever it is built. */
function certainIncludes(element: Element): string[] {
  if (CONDITIONAL_ELEMENTS.includes(element.name) || CONDITIONS.some((name) => attributeOf(element, name)))
    return [];
  const source = element.name === 'include' ? attributeOf(element, 'src')?.value.text : undefined;
  return source ? [source] : elementsOf(element).flatMap(certainIncludes);
}

/** The pages by which including `path` leads back to `start`. */
function chainBack(project: Project, start: string, path: string, seen: Set<string>): string[] | undefined {
  const file = project.locate(path, start);
  if (file === start) return [file];
  if (seen.has(file) || !PAGE_FILE.test(file) || !isFile(file) || !project.allows(file)) return undefined;
  seen.add(file);
  const source = project.read(file);
  const root = source.text.includes('include') ? parseXml(source, new Reporter())?.root : undefined;
  for (const next of root ? certainIncludes(root) : []) {
    const rest = chainBack(project, start, next, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

/** Reports an include that is always built and always leads back to its own page. */
export function checkEndlessInclude({ project, unit, reporter }: PageContext, source: Snippet): void {
  const chain = chainBack(project, unit.path, source.text, new Set());
  if (chain)
    reporter.report('endless-include', source.at(), {
      chain: [unit.path, ...chain].map((file) => project.webPath(file)).join(' → '),
    });
}
