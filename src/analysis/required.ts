import { nearest } from '../diagnostics/nearest.js';
import { attributeOf, type Directive, type Element } from '../parser/tree.js';
import type { Snippet } from '../diagnostics/snippet.js';
import type { PageContext } from './context.js';

function titleOf(owner: Element | Directive): string {
  return 'kind' in owner ? `<${owner.name}>` : `<?${owner.name}?>`;
}

/** The value of an attribute that must be there. Its absence is reported. */
export function required(page: PageContext, owner: Element | Directive, name: string): Snippet | undefined {
  const value = attributeOf(owner, name)?.value.trim();
  if (value?.text) return value;
  page.reporter.report('bad-attribute', owner.location, {
    problem: `${titleOf(owner)} needs the attribute "${name}".`,
  });
  return undefined;
}

/** Reports the attributes that an element or a directive does not take. */
export function allowOnly(page: PageContext, owner: Element | Directive, names: readonly string[]): void {
  for (const { name, namespace, location } of owner.attributes) {
    if (namespace === 'foreign' || names.includes(name)) continue;
    const problem = `${titleOf(owner)} has no attribute "${name}".`;
    const suggestion = nearest(name, names);
    if (suggestion) page.reporter.report('bad-attribute', location, { problem, suggestion });
    else page.reporter.report('ignored-attribute', location, { owner: titleOf(owner), name });
  }
}
