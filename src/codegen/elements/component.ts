import type { TagEntry } from '../../project/catalogue.js';
import { nearest } from '../../diagnostics/nearest.js';
import { attributeOf, type Attribute, type Element, type Node } from '../../parser/tree.js';
import { emitDomHandler } from '../attributes/listener.js';
import { assignmentOf, emitAssignment, findProperty, type Target } from '../attributes/property.js';
import { RENAMED_TAGS, RETIRED_TAGS } from '../attributes/retired.js';
import { emitBinding, isBinding } from '../binding/property.js';
import { construct, resolveClass } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import type { Definition } from '../directives/component.js';
import { valueOf } from '../el/values.js';
import { INTERNAL } from '../module.js';
import { isSpecial, SPECIAL_ELEMENTS } from '../nodes.js';
import { objectLiteral } from '../writer.js';
import { emitMarkupValue, textInside } from './attribute.js';
import { emitBody, isPlainProperty, noteId, type Plan } from './body.js';
import { expandFragment } from './fragment.js';
import { emitInlineMacro, importDefinedPage, macroSetup } from './macro.js';
import { checkPackages } from './packages.js';
import { checkPlacement } from './placement.js';
import { emitSpecialProperty, SPECIAL_PROPERTIES, UNSUPPORTED_TAGS } from './special-properties.js';

const HTML_TAGS =
  /^(?:h[1-6]|p|b|i|u|br|hr|ul|ol|li|table|tr|td|th|img|form|input|section|pre|strong|em|center)$/;

type Kind = Pick<Plan, 'creation' | 'typeName' | 'target'>;

function reportUnknownTag(page: PageContext, { name, location }: Element): void {
  const reason = UNSUPPORTED_TAGS.get(name);
  if (reason) return page.reporter.report('unsupported-tag', location, { tag: name, reason });
  const known = [
    ...Object.keys(page.module.catalogue.tags),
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
function kindOf(page: PageContext, frame: Frame, element: Element, definition: Definition | undefined): Kind {
  const { tags } = page.module.catalogue;
  const tag = element.name;
  const entry = definition
    ? tags[definition.macroUri ? 'macro' : (definition.base ?? '')]
    : tag === 'macro'
      ? undefined
      : tags[tag];
  if (!entry && !definition) reportUnknownTag(page, element);
  if (entry?.packages) checkPackages(page, element, entry.packages);
  const className = attributeOf(element, 'use')?.value ?? definition?.className;
  if (className?.text.includes('${')) {
    const creation = `${page.helper('instantiate')}(${valueOf(page, frame, className).code})`;
    return { creation, typeName: undefined, target: { tag, entry, others: 'assigned' } };
  }
  const type = className && resolveClass(page, frame, className);
  const macroPage = type && definition?.macroUri && importDefinedPage(page, definition.macroUri);
  if (type) {
    const made = page.module.project.preview
      ? `${page.helper('orStandIn')}(() => ${construct(page, type)}, () => new ${page.module.importName(INTERNAL, (entry ?? tags.div).className)}())`
      : construct(page, type);
    return {
      creation: macroPage ? `${page.helper('createMacro')}(${macroPage}, () => ${made})` : made,
      typeName: type.isStatic ? type.code : undefined,
      target: { tag, entry, others: 'assigned' },
    };
  }
  const others = entry?.isDynamic ? 'assigned' : entry && !className ? 'refused' : 'dropped';
  const typeName = page.module.importName(INTERNAL, (entry ?? tags.div).className);
  return {
    creation: `new ${typeName}()`,
    typeName,
    target: { tag, entry: entry ?? standIn(tags.div), others },
  };
}

function emitProperty(page: PageContext, frame: Frame, target: Target, attribute: Attribute): void {
  if (isBinding(attribute)) return emitBinding(page, frame, target, attribute);
  if (emitSpecialProperty(page, frame, target, attribute)) return;
  if (attribute.name === 'href' && emitDomHandler(page, frame, attribute)) return;
  const property = findProperty(page, target, attribute);
  const assignment = property && assignmentOf(page, frame, target, property, attribute);
  if (assignment) emitAssignment(page, frame, assignment, attribute);
}

/** Emits a component that has only literal properties as one line. Gives whether it was one. */
function emitLeaf(page: PageContext, frame: Frame, element: Element, plan: Plan): boolean {
  const { target, attributes } = plan;
  const isSimple = (attribute: Attribute): boolean => {
    const { name, value } = attribute;
    const kind = target.entry?.properties[name]?.kind ?? 'any';
    return (
      isPlainProperty(attribute) &&
      kind !== 'any' &&
      name !== 'href' &&
      !value.text.includes('${') &&
      !SPECIAL_PROPERTIES.has(`${target.entry?.tag}.${name}`)
    );
  };
  const isEmpty = (node: Node): boolean => node.kind === 'text' && !/[^ \t\n]/.test(node.value.text);
  const hasOnlyText = element.children.every((node) => node.kind === 'text');
  if (
    target.others !== 'refused' ||
    plan.composers.length ||
    !hasOnlyText ||
    !plan.children?.every(isEmpty) ||
    !attributes.every(isSimple)
  )
    return false;
  noteId(page, frame, plan);
  const properties = new Map<string, string>();
  for (const attribute of attributes) {
    const assignment = assignmentOf(page, frame, target, findProperty(page, target, attribute)!, attribute);
    if (assignment) properties.set(assignment.name, assignment.code);
  }
  const args = [frame.parent, plan.creation, ...(properties.size ? [objectLiteral(properties)] : [])];
  page.out.line(`${page.module.mark(element.location)}scope.add(${args.join(', ')});`);
  return true;
}

/** A component of the catalogue, a macro, or a class of the project. */
export function emitComponent(page: PageContext, frame: Frame, written: Element): void {
  const definition = page.definitions.get(written.name);
  const advice = !definition && RETIRED_TAGS.get(written.name);
  if (advice) return page.reporter.report('retired', written.location, { what: `<${written.name}>`, advice });
  const renamed = !definition && RENAMED_TAGS.get(written.name);
  const element = expandFragment(page, renamed ? { ...written, name: renamed } : written);
  const attributes = [
    ...(definition?.defaults.filter((each) => !attributeOf(element, each.name)) ?? []),
    ...element.attributes,
  ];
  if (definition?.macroUri && definition.isInline)
    return emitInlineMacro(page, frame, element, definition.macroUri, attributes);

  const kind = kindOf(page, frame, element, definition);
  const { entry, others } = kind.target;
  if (entry && others === 'refused') checkPlacement(page, frame, entry, element.location);

  // Some components take what is inside their tag as the value of a property.
  const property = entry?.textProperty;
  const content = element.children.filter((node) => !isSpecial(node) || isSpecial(node, 'zk'));
  const hasElements = content.some((node) => node.kind === 'element');
  const isMarkup = !!property && hasElements && entry.childTags?.length === 0 && property === 'content';
  const text = property && !hasElements ? textInside(element) : undefined;
  if (property && text?.text.trim())
    attributes.push({
      name: property,
      qualifiedName: property,
      namespace: 'zul',
      uri: '',
      location: text.at(),
      value: text,
    });

  const plan: Plan = {
    creation: kind.creation,
    typeName: kind.typeName,
    target: kind.target,
    attributes,
    children:
      isMarkup || text ? element.children.filter((node) => !content.includes(node)) : element.children,
    composers: definition?.composers ?? [],
    isIdSpace: !entry || entry.idSpace || others !== 'refused',
    emitProperty: (inner, attribute) => emitProperty(page, inner, kind.target, attribute),
    first: (inner) => definition?.macroUri && macroSetup(page, inner, definition.macroUri),
    last: (inner) => isMarkup && emitMarkupValue(page, inner, property, content),
  };
  if (!emitLeaf(page, frame, element, plan)) emitBody(page, frame, element, plan);
}
