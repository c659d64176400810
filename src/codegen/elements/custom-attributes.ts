import { nearest } from '../../diagnostics/nearest.js';
import { isAnnotated } from '../../el/annotations.js';
import { splitList, unquote } from '../../el/parse.js';
import { attributeOf, type Element } from '../../parser/tree.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import { emitBoundAttribute } from '../binding/property.js';
import type { Frame, PageContext } from '../context.js';
import { listOf, valueOf } from '../el/values.js';
import { quote } from '../writer.js';

const SCOPES = ['component', 'space', 'page', 'desktop', 'session', 'application', 'request'];
const COMPOSITES = ['none', 'list', 'map'];

function choiceOf(page: PageContext, element: Element, name: string, choices: readonly string[]): string {
  const value = attributeOf(element, name)?.value;
  if (!value || choices.includes(value.text)) return value?.text ?? choices[0];
  const expected = `it must be one of ${choices.join(', ')}`;
  page.reporter.report('bad-literal', value.at(), {
    name,
    value: value.text,
    expected,
    suggestion: nearest(value.text, choices),
  });
  return choices[0];
}

function compositeOf(page: PageContext, frame: Frame, source: Snippet, composite: string): string {
  if (composite === 'none') return valueOf(page, frame, source).code;
  if (composite === 'list') return `[${listOf(page, frame, source).join(', ')}]`;
  const entries = splitList(source).map((entry) => {
    const [name, value] = splitList(entry, '=');
    return `[${quote(name ? unquote(name).text : '')}, ${value ? valueOf(page, frame, unquote(value)).code : 'null'}]`;
  });
  return `new Map<string, unknown>([${entries.join(', ')}])`;
}

/** `<custom-attributes>`, and `<variables>`, which is the same for the ID space. */
export function emitCustomAttributes(page: PageContext, frame: Frame, element: Element): void {
  const isVariables = element.name === 'variables';
  const scope = isVariables ? 'space' : choiceOf(page, element, 'scope', SCOPES);
  const composite = choiceOf(page, element, 'composite', COMPOSITES);
  const own = [...CONTROL_ATTRIBUTES, 'composite', isVariables ? 'local' : 'scope'];
  if (scope === 'session') page.module.hoist(`${page.helper('useSession')}();`);
  const near: Record<string, string> = {
    component: frame.parent,
    space: `${frame.parent}.spaceOwner`,
    page: 'scope.page',
  };
  const target = near[scope] ?? `${page.helper('implicit')}.${scope}Scope()`;
  for (const attribute of element.attributes.filter(({ name }) => !own.includes(name))) {
    const { qualifiedName, value, location } = attribute;
    if (isAnnotated(value.text)) emitBoundAttribute(page, frame, attribute);
    else {
      const args = [target, quote(qualifiedName), compositeOf(page, frame, value, composite)];
      page.out.line(`${page.module.mark(location)}${page.helper('setAttribute')}(${args.join(', ')});`);
    }
  }
}
