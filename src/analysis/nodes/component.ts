import type { Attribute, Element } from '../../parser/tree.js';
import { analyseDomHandler } from '../attributes/client.js';
import { analyseProperty, type Target } from '../attributes/property.js';
import { RENAMED_TAGS, RETIRED_TAGS } from '../attributes/retired.js';
import { analyseSpecialProperty } from '../attributes/special-properties.js';
import { isBinding } from '../binding/annotations.js';
import { analyseBinding } from '../binding/property.js';
import type { Frame, PageContext } from '../context.js';
import { withDefaults } from '../directives/component.js';
import { importDefinedPage } from '../files.js';
import { literal } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import { analyseMarkupValue, textInside } from './attribute.js';
import { analyseTag } from './tag.js';
import { creationOf } from './creation.js';
import { expandFragment } from './fragment.js';
import { checkMacroArguments } from '../slips.js';
import { analyseInlineMacro } from './inline-macro.js';
import { isSpecial } from './kinds.js';
import { checkPlacement } from './placement.js';

function analyseAttribute(page: PageContext, frame: Frame, target: Target, attribute: Attribute): Block {
  if (isBinding(attribute)) return analyseBinding(page, frame, target, attribute);
  return (
    analyseSpecialProperty(page, frame, target, attribute) ??
    (attribute.name === 'href' ? analyseDomHandler(page, frame, attribute) : undefined) ??
    analyseProperty(page, frame, target, attribute)
  );
}

/** What a tag that `<?component?>` declares tells its component. */
function declaredProperties({ name, location }: Element, macroPath: string | undefined): Block {
  return Object.entries({ declaredTag: name, macroURI: macroPath }).flatMap(([property, value]): Block =>
    value ? [{ kind: 'property', location, name: property, value: literal(value), isTyped: true }] : [],
  );
}

/** A component of the catalogue, a macro, or a class of the project. */
export function analyseComponent(page: PageContext, frame: Frame, written: Element): Block {
  const { location } = written;
  const definition = page.definitions.get(written.name);
  const advice = !definition && RETIRED_TAGS.get(written.name);
  if (advice) {
    page.reporter.report('retired', location, { what: `<${written.name}>`, advice });
    return [];
  }
  const renamed = !definition && RENAMED_TAGS.get(written.name);
  const element = expandFragment(page, renamed ? { ...written, name: renamed } : written);
  const attributes = withDefaults(element, definition);
  if (definition?.macroUri && definition.isInline)
    return analyseInlineMacro(page, frame, element, definition.macroUri, attributes);

  const [creation, created] = creationOf(page, frame, element, definition);
  const target = definition ? { ...created, saveEvents: definition.saveEvents } : created;
  const { entry, others } = target;
  if (entry && others === 'refused') checkPlacement(page, frame, entry, location);

  // Some components take what is inside their tag as the value of a property.
  const name = entry?.textProperty;
  const content = element.children.filter((node) => !isSpecial(node) || isSpecial(node, 'zk'));
  const hasElements = content.some((node) => node.kind === 'element');
  const isMarkup = hasElements && name === 'content' && entry?.childTags?.length === 0;
  const text = name && !hasElements ? textInside(element) : undefined;
  if (name && text?.text.trim())
    attributes.push({
      name,
      qualifiedName: name,
      namespace: 'zul',
      uri: '',
      location: text.at(),
      value: text,
    });

  const macroPath = definition?.macroUri && importDefinedPage(page.unit, definition.macroUri);
  if (macroPath) checkMacroArguments(page, macroPath, attributes);
  return analyseTag(page, frame, element, {
    creation,
    target,
    attributes,
    children:
      isMarkup || text ? element.children.filter((node) => !content.includes(node)) : element.children,
    composers: definition?.composers ?? [],
    isIdSpace: !entry || entry.idSpace || others !== 'refused',
    analyseAttribute: (inner, attribute) => analyseAttribute(page, inner, target, attribute),
    first: definition ? declaredProperties(written, macroPath) : [],
    last: (inner) => (isMarkup ? analyseMarkupValue(page, inner, name, content) : []),
  });
}
