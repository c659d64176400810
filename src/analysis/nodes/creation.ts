import { nearest } from '../../diagnostics/nearest.js';
import { attributeOf, type Element } from '../../parser/tree.js';
import type { TagEntry } from '../../project/catalogue.js';
import type { Target } from '../attributes/property.js';
import { UNSUPPORTED_TAGS } from '../attributes/retired.js';
import { resolveClass } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import type { Definition } from '../directives/component.js';
import { valueOf } from '../el/values.js';
import { importDefinedPage } from '../files.js';
import type { Creation } from '../tree/statements.js';
import { SPECIAL_ELEMENTS } from './kinds.js';
import { checkPackages } from './packages.js';

const HTML_TAGS =
  /^(?:h[1-6]|p|b|i|u|br|hr|ul|ol|li|table|tr|td|th|img|form|input|section|pre|strong|em|center)$/;

function reportUnknownTag(page: PageContext, { name, location }: Element): void {
  const reason = UNSUPPORTED_TAGS.get(name);
  if (reason) return page.reporter.report('unsupported-tag', location, { tag: name, reason });
  const known = [
    ...Object.keys(page.catalogue.tags),
    ...page.definitions.keys(),
    ...SPECIAL_ELEMENTS,
    'apply',
    'forEach',
    'choose',
  ];
  const advice = HTML_TAGS.test(name) ? ` For HTML, write <n:${name}> with xmlns:n="native".` : '';
  page.reporter.report('unknown-tag', location, {
    tag: name,
    advice,
    suggestion: advice ? undefined : nearest(name, known),
  });
}

/** What a `<div>` takes of the attributes of a tag that is missing. */
function standIn(div: TagEntry): TagEntry {
  const names = ['id', 'visible', 'width', 'height', 'hflex', 'vflex'];
  return { ...div, properties: Object.fromEntries(names.map((name) => [name, div.properties[name]])) };
}

/** Which class a tag makes. Where that is missing, the nearest built-in one stands in, so that the children still show. */
export function creationOf(
  page: PageContext,
  frame: Frame,
  element: Element,
  definition: Definition | undefined,
): [Creation, Target] {
  const { tags } = page.catalogue;
  const tag = element.name;
  const ownEntry = tag === 'macro' ? undefined : tags[tag];
  const entry = definition ? tags[definition.macroUri ? 'macro' : (definition.base ?? '')] : ownEntry;
  if (!entry && !definition) reportUnknownTag(page, element);
  if (entry?.packages) checkPackages(page, element, entry.packages);
  if (entry?.tag === 'themeselector') page.needs.parts.add('look');
  const widget = (entry ?? tags.div).className;
  const className = attributeOf(element, 'use')?.value ?? definition?.className;
  const assigned: Target = { tag, entry, others: 'assigned' };
  if (className?.text.includes('${'))
    return [{ kind: 'class', type: valueOf(page, frame, className) }, assigned];
  const type = className && resolveClass(page, className);
  if (type) {
    const macroPath = definition?.macroUri && importDefinedPage(page.unit, definition.macroUri);
    return [{ kind: 'class', type, macroPath, standIn: page.project.preview ? widget : undefined }, assigned];
  }
  const others = entry?.isDynamic ? 'assigned' : entry && !className ? 'refused' : 'dropped';
  return [
    { kind: 'widget', className: widget },
    { tag, entry: entry ?? standIn(tags.div), others },
  ];
}
