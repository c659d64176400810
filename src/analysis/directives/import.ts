import { parseXml } from '../../parser/parse.js';
import { attributeOf, type Directive } from '../../parser/tree.js';
import type { PageContext } from '../context.js';
import { checkFile } from '../files.js';

const IMPORTED_BY_DEFAULT = ['component', 'init', 'import'];

/** The directives, with those that each `<?import src?>` brings in its place. Class imports are noted. */
export function expandImports(
  page: PageContext,
  directives: readonly Directive[],
  seen = new Set<string>(),
): Directive[] {
  return directives.flatMap((directive) => {
    if (directive.name !== 'import') return directive;
    const source = attributeOf(directive, 'src') ?? attributeOf(directive, 'uri');
    if (!source) {
      const names = attributeOf(directive, 'class')?.value.text ?? directive.data.text;
      page.classImports.push(...names.split(/[\s,;]+/).filter(Boolean));
      return [];
    }
    const path = checkFile(page.unit, source.value.text, source.value.at());
    if (!path || seen.has(path)) return [];
    seen.add(path);
    const wanted = attributeOf(directive, 'directives')?.value.text.split(/[\s,]+/) ?? IMPORTED_BY_DEFAULT;
    const found = parseXml(page.unit.read(path), page.reporter)?.directives ?? [];
    return expandImports(
      page,
      found.filter((each) => wanted.includes('*') || wanted.includes(each.name)),
      seen,
    );
  });
}
