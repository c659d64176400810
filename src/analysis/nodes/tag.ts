// What components and HTML elements share: ids, composers, events, and the order in which attributes take effect.
import type { Snippet } from '../../diagnostics/snippet.js';
import { splitList } from '../../el/parse.js';
import { attributeOf, elementsOf, type Attribute, type Element, type Node } from '../../parser/tree.js';
import { analyseClientAttribute } from '../attributes/client.js';
import { CONTROL_ATTRIBUTES, whenConditionsHold } from '../attributes/control.js';
import { analyseForward, analyseFulfill } from '../attributes/forward.js';
import { analyseHandler, checkEventName, isEventName } from '../attributes/listener.js';
import { findProperty, type Target } from '../attributes/property.js';
import { isBinding } from '../binding/annotations.js';
import { analyseCommands } from '../binding/command.js';
import { bindingRank, itemsAmong } from '../binding/property.js';
import { isScopeBinding, withScopeBindings } from '../binding/view-model.js';
import { blockOf } from '../block.js';
import { resolveClass } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import { valueOf } from '../el/values.js';
import type { Block, Composer, Creation } from '../tree/statements.js';
import { analyseMarkupValue, toAttribute } from './attribute.js';
import { noteId } from './ids.js';
import { analyseNodes } from './index.js';
import { isSpecial } from './kinds.js';

/** How to build one component. */
export interface Plan {
  readonly creation: Creation;
  readonly target: Target;
  readonly attributes: readonly Attribute[];
  readonly composers: readonly Snippet[];
  readonly children: readonly Node[];
  readonly isIdSpace?: boolean;
  /** Whether an attribute that is named as an event is one of the component's, and not a DOM handler. */
  isOwnEvent?(attribute: Attribute): boolean;
  /** Analyses an attribute that is no event and has no namespace with a meaning of its own. */
  analyseAttribute(frame: Frame, attribute: Attribute): Block;
  /** What comes before the attributes, and what comes after them. */
  readonly first?: Block;
  last?(frame: Frame): Block;
}

const NOT_PROPERTIES = new Set([...CONTROL_ATTRIBUTES, 'apply', 'use', 'fulfill']);
const BIND_COMPOSER = /^org\.zkoss\.(?:.*\.)?(?:Client)?BindComposer$/;

function composersOf(page: PageContext, frame: Frame, sources: readonly Snippet[]): Composer[] {
  return sources
    .flatMap((source) => splitList(source))
    .flatMap((name): Composer[] => {
      if (name.text.includes('${')) return [{ value: valueOf(page, frame, name) }];
      // Every view model gets its binder, whether or not the page asks for one.
      const value = BIND_COMPOSER.test(name.text) ? undefined : resolveClass(page, name);
      const segments = name.text.replace(/\.(?:ts|js|java)$/, '').split(/[./]/);
      return value ? [{ value, name: segments.at(-1)! }] : [];
    });
}

function analyseAttribute(
  page: PageContext,
  frame: Frame,
  plan: Plan,
  attribute: Attribute,
  language?: string,
): Block {
  const { name, namespace, value } = attribute;
  if (namespace.startsWith('client')) return analyseClientAttribute(page, frame, attribute);
  if (namespace === 'foreign' && (plan.creation.kind !== 'html' || attribute.uri.includes('XMLSchema')))
    return [];
  if (name === 'forward' && namespace !== 'native') return analyseForward(page, frame, value);
  if (!isEventName(name) || plan.isOwnEvent?.(attribute) === false)
    return plan.analyseAttribute(frame, attribute);
  const entry = plan.target.others === 'refused' ? plan.target.entry : undefined;
  checkEventName(page, entry, attribute);
  return isBinding(attribute)
    ? analyseCommands(page, frame, attribute)
    : analyseHandler(page, attribute, entry?.className, language);
}

function analyseAttributeElement(page: PageContext, frame: Frame, plan: Plan, element: Element): Block {
  const attribute = toAttribute(page, element);
  if (!attribute) return [];
  return whenConditionsHold(page, frame, element, (inner) => {
    if (!elementsOf(element).length)
      return analyseAttribute(page, inner, plan, attribute, attributeOf(element, 'language')?.value.text);
    const property = findProperty(page, plan.target, attribute);
    return property ? analyseMarkupValue(page, inner, property.name, element.children) : [];
  });
}

/** An id comes first, so that the other attributes can name the component. */
function isEarly(attribute: Attribute): boolean {
  return attribute.name === 'id' && !isBinding(attribute) && !attribute.value.text.includes('self');
}

function analyseContent(
  page: PageContext,
  frame: Frame,
  element: Element,
  plan: Plan,
  hasComposers: boolean,
): Block {
  const isOwn = ({ name, namespace }: Attribute): boolean =>
    NOT_PROPERTIES.has(name) && (namespace === 'none' || namespace === 'zk');
  const rank = (attribute: Attribute): number => (isBinding(attribute) ? bindingRank(attribute.name) : 0);
  const attributes = plan.attributes.filter((attribute) => !isOwn(attribute) && !isScopeBinding(attribute));
  const early = blockOf(attributes.filter(isEarly), (each) => analyseAttribute(page, frame, plan, each));
  const late = attributes.filter((each) => !isEarly(each)).sort((a, b) => rank(a) - rank(b));

  const rest = withScopeBindings(page, frame, plan.attributes, (inner) => {
    const settings = [
      ...blockOf(late, (attribute) => analyseAttribute(page, inner, plan, attribute)),
      ...blockOf(elementsOf(element, 'attribute'), (node) =>
        isSpecial(node) ? analyseAttributeElement(page, inner, plan, node) : [],
      ),
      ...(plan.last?.(inner) ?? []),
    ];
    const nodes = plan.children.filter((node) => !isSpecial(node, 'attribute'));
    const children = nodes.length ? analyseNodes(page, { ...inner, items: itemsAmong(settings) }, nodes) : [];
    const fulfill = attributeOf(element, 'fulfill')?.value;
    const body = fulfill?.text.trim() ? analyseFulfill(page, inner, fulfill, children) : children;
    return hasComposers || body.length ? [...settings, { kind: 'children', hasComposers, body }] : settings;
  });
  return [...(plan.first ?? []), ...early, ...rest];
}

/** A component with all that its tag holds. */
export function analyseTag(page: PageContext, frame: Frame, element: Element, plan: Plan): Block {
  const { creation, target } = plan;
  const id = noteId(page, frame, plan);
  const applied = attributeOf(element, 'apply')?.value;
  const composers = composersOf(page, frame, applied ? [...plan.composers, applied] : plan.composers);
  // Every field is named, since spreading `frame` took a twentieth of the time of compiling.
  const inner: Frame = {
    self: { isRead: false },
    parentTag: target.others === 'refused' ? target.entry : undefined,
    isHtml: creation.kind === 'html',
    isMarkup: frame.isMarkup,
    htmlNamespace: frame.htmlNamespace,
    variables: frame.variables,
    likely: frame.likely,
    items: frame.items,
    composer: composers.at(-1)?.value ?? frame.composer,
    viewModel: frame.viewModel,
    ids: plan.isIdSpace ? new Map(id ? [[id.text, id.at()]] : []) : frame.ids,
    isCertain: frame.isCertain,
    isPageSpace: frame.isPageSpace && !plan.isIdSpace,
  };
  const body = analyseContent(page, inner, element, plan, composers.length > 0);
  return [
    {
      kind: 'component',
      location: element.location,
      variable: { name: id?.text ?? element.name },
      creation,
      composers,
      body,
      isUncertain: !frame.isCertain && !frame.isMarkup,
      readsSelf: inner.self.isRead,
    },
  ];
}
