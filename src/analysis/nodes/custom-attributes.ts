import { nearest } from '../../diagnostics/nearest.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { isAnnotated } from '../../el/annotations.js';
import { splitList, unquote } from '../../el/parse.js';
import { attributeOf, type Element } from '../../parser/tree.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import { analyseBoundAttribute } from '../binding/property.js';
import type { Frame, PageContext } from '../context.js';
import { listOf, valueOf } from '../el/values.js';
import { literal, NULL, type Expression } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';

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

function compositeOf(page: PageContext, frame: Frame, source: Snippet, composite: string): Expression {
  if (composite === 'none') return valueOf(page, frame, source);
  if (composite === 'list') return listOf(page, frame, source);
  const entries = splitList(source).map((entry) => {
    const [name, value] = splitList(entry, '=');
    return [
      literal(name ? unquote(name).text : ''),
      value ? valueOf(page, frame, unquote(value)) : NULL,
    ] as const;
  });
  return { kind: 'map', entries };
}

/** `<custom-attributes>`, and `<variables>`, which is the same for the ID space. */
export function analyseCustomAttributes(page: PageContext, frame: Frame, element: Element): Block {
  const isVariables = element.name === 'variables';
  const scope = isVariables ? 'space' : choiceOf(page, element, 'scope', SCOPES);
  const composite = choiceOf(page, element, 'composite', COMPOSITES);
  const own = [...CONTROL_ATTRIBUTES, 'composite', isVariables ? 'local' : 'scope'];
  if (scope === 'session') page.needs.parts.add('session');
  return element.attributes
    .filter(({ name }) => !own.includes(name))
    .flatMap((attribute): Block => {
      const { qualifiedName: name, value, location } = attribute;
      if (isAnnotated(value.text)) return analyseBoundAttribute(page, frame, attribute);
      return [
        {
          kind: 'custom-attribute',
          location,
          scope,
          name,
          value: compositeOf(page, frame, value, composite),
        },
      ];
    });
}
