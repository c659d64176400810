import { attributeOf, type Attribute, type Element } from '../../parser/tree.js';
import { readOf } from '../binding/arguments.js';
import { uncertain, without, type Frame, type PageContext } from '../context.js';
import { withDefaults } from '../directives/component.js';
import { importDefinedPage, notePages } from '../files.js';
import { literal, type Entries } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import { analyseNodes } from './index.js';
import { isSpecial, isUnnamedTemplate, SHADOW_ATTRIBUTES, unwrapped } from './kinds.js';

const SOURCES = ['template', 'templateURI'];

function sourcesOf(
  page: PageContext,
  frame: Frame,
  element: Element,
  attributes: readonly Attribute[],
): Entries {
  const given = attributes
    .filter(({ name }) => SOURCES.includes(name))
    .flatMap((attribute) => {
      const { name, value, texts } = readOf(page, frame, attribute);
      const isFound = name === 'template' || notePages(page.unit, texts, attribute.value.at(), 'on-demand');
      return isFound ? [[name, value] as const] : [];
    });
  const uri = page.definitions.get(element.name)?.templateUri;
  const defined = uri && !given.length && importDefinedPage(page.unit, uri);
  return defined ? [['templateURI', literal(defined)]] : given;
}

/** `<apply>`, or a tag that is defined by a `templateURI`. */
export function analyseApply(page: PageContext, frame: Frame, element: Element): Block {
  const attributes = withDefaults(element, page.definitions.get(element.name));
  const args = attributes
    .filter(
      ({ name, namespace }) => namespace !== 'foreign' && ![...SHADOW_ATTRIBUTES, ...SOURCES].includes(name),
    )
    .map((attribute) => readOf(page, frame, attribute));
  const templates = element.children.filter(
    (child) => isSpecial(child, 'template') && !isUnnamedTemplate(child),
  );
  const content = unwrapped(element.children.filter((child) => !templates.includes(child)));
  const inner = uncertain(
    without(
      frame,
      args.map(({ name }) => name),
    ),
  );
  return [
    ...analyseNodes(page, inner, templates),
    {
      kind: 'apply',
      place: { location: element.location },
      id: attributeOf(element, 'id')?.value.text,
      sources: sourcesOf(page, frame, element, attributes),
      args,
      // ZK builds the content anew when a loaded value changes, but not for a reference.
      watched: attributes
        .filter(({ value }) => /^\s*@(?:load|bind)?\s*\(/.test(value.text))
        .map(({ name }) => name),
      body: analyseNodes(page, inner, content),
    },
  ];
}
