import { splitList } from '../../el/parse.js';
import { attributeOf, type Attribute, type Element, type Node } from '../../parser/tree.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { withoutMarks } from '../../diagnostics/source-map.js';
import { CONTROL_ATTRIBUTES, whenConditionsHold } from '../attributes/control.js';
import { emitForward, emitFulfill } from '../attributes/forward.js';
import { checkEventName, emitClientAttribute, emitHandler, isEventName } from '../attributes/listener.js';
import { findProperty, type Target } from '../attributes/property.js';
import { emitCommands } from '../binding/command.js';
import { bindingRank, isBinding, withItemType } from '../binding/property.js';
import { isScopeBinding, withScopeBindings } from '../binding/view-model.js';
import { resolveClass } from '../classes.js';
import { declare, type Frame, type PageContext } from '../context.js';
import { valueOf } from '../el/values.js';
import { emitNodes, isSpecial } from '../nodes.js';
import { quote } from '../writer.js';
import { emitMarkupValue, holdsMarkup, toAttribute } from './attribute.js';
import { claimId } from './placement.js';

/** How to build one component. */
export interface Plan {
  /** The expression that makes it. */
  readonly creation: string;
  /** Its class as a type, if it has a static one and an id that scripts can use. */
  readonly typeName: string | undefined;
  readonly target: Target;
  readonly attributes: readonly Attribute[];
  readonly composers: readonly Snippet[];
  readonly children?: readonly Node[];
  readonly isHtml?: boolean;
  readonly isIdSpace?: boolean;
  /** Whether an attribute that is named as an event is one of the component's, and not a DOM handler. */
  isOwn?(attribute: Attribute): boolean;
  emitProperty(frame: Frame, attribute: Attribute): void;
  /** Emits what comes before the attributes, and what comes after them. */
  first?(frame: Frame): void;
  last?(frame: Frame): void;
}

const NOT_PROPERTIES = new Set([...CONTROL_ATTRIBUTES, 'apply', 'use', 'fulfill']);
const BIND_COMPOSER = /(?:^|\.)(?:Client)?BindComposer$/;

/** Whether an attribute does no more than set a property to a value. */
export function isPlainProperty(attribute: Attribute): boolean {
  const { name, namespace } = attribute;
  return (
    (namespace === 'none' || namespace === 'zul') &&
    !NOT_PROPERTIES.has(name) &&
    name !== 'forward' &&
    !isEventName(name) &&
    !isBinding(attribute)
  );
}

/** Notes the id of a component, for the checks and the types. */
export function noteId(page: PageContext, frame: Frame, plan: Plan): Snippet | undefined {
  const id = plan.attributes.find(({ name, namespace }) => name === 'id' && namespace === 'none')?.value;
  if (!id?.text || /\$\{|^@/.test(id.text) || (plan.isHtml && !plan.typeName)) return undefined;
  claimId(page, frame, id);
  page.scripts.noteId(
    id.text,
    plan.typeName,
    plan.target.others === 'refused' ? plan.target.entry?.className : undefined,
    frame.isPageSpace,
  );
  return id;
}

function composersOf(page: PageContext, frame: Frame, sources: readonly Snippet[]): string[] {
  return sources
    .flatMap((source) => splitList(source))
    .flatMap((name) => {
      if (name.text.includes('${')) return `[${valueOf(page, frame, name).code}]`;
      // Every view model gets its binder, whether or not the page asks for one.
      if (BIND_COMPOSER.test(name.text) && name.text.startsWith('org.zkoss.')) return [];
      const type = resolveClass(page, frame, name);
      return type
        ? `[${type.code}, ${quote(
            name.text
              .replace(/\.(?:ts|js|java)$/, '')
              .split(/[./]/)
              .at(-1)!,
          )}]`
        : [];
    });
}

function emitAttribute(
  page: PageContext,
  frame: Frame,
  plan: Plan,
  attribute: Attribute,
  language?: string,
): void {
  const { name, namespace, value } = attribute;
  if (namespace.startsWith('client')) return emitClientAttribute(page, frame, attribute);
  if (namespace === 'foreign' && (!plan.isHtml || attribute.uri.includes('XMLSchema'))) return;
  if (name === 'forward' && namespace !== 'native') return emitForward(page, frame, value);
  if (!isEventName(name) || plan.isOwn?.(attribute) === false) return plan.emitProperty(frame, attribute);
  checkEventName(page, plan.target.others === 'refused' ? plan.target.entry : undefined, attribute);
  if (isBinding(attribute)) emitCommands(page, frame, attribute);
  else
    emitHandler(
      page,
      frame,
      attribute,
      plan.target.others === 'refused' ? plan.target.entry?.className : undefined,
      language,
    );
}

function emitAttributeElement(page: PageContext, frame: Frame, plan: Plan, element: Element): void {
  const attribute = toAttribute(page, element);
  if (!attribute) return;
  whenConditionsHold(page, frame, element, (inner) => {
    if (!holdsMarkup(element))
      return emitAttribute(page, inner, plan, attribute, attributeOf(element, 'language')?.value.text);
    const property = findProperty(page, plan.target, attribute);
    if (property) emitMarkupValue(page, inner, property.name, element.children);
  });
}

function emitContent(
  page: PageContext,
  frame: Frame,
  element: Element,
  plan: Plan,
  hasComposers: boolean,
): void {
  const nodes = plan.children ?? element.children;
  const isOwn = ({ name, namespace }: Attribute): boolean =>
    NOT_PROPERTIES.has(name) && (namespace === 'none' || namespace === 'zk');
  const attributes = plan.attributes.filter((attribute) => !isOwn(attribute) && !isScopeBinding(attribute));
  const rank = (attribute: Attribute): number => (isBinding(attribute) ? bindingRank(attribute.name) : 0);
  const [early, late] = [true, false].map((isId) =>
    attributes.filter(
      (each) => (each.name === 'id' && !isBinding(each) && !each.value.text.includes('self')) === isId,
    ),
  );

  plan.first?.(frame);
  for (const attribute of early) emitAttribute(page, frame, plan, attribute);
  withScopeBindings(page, frame, plan.attributes, (inner) => {
    for (const attribute of late.toSorted((a, b) => rank(a) - rank(b)))
      emitAttribute(page, inner, plan, attribute);
    for (const node of element.children)
      if (node.kind === 'element' && isSpecial(node, 'attribute'))
        emitAttributeElement(page, inner, plan, node);
    plan.last?.(inner);
    if (hasComposers) page.out.line('beforeChildren();');
    const children = (): void =>
      emitNodes(
        page,
        withItemType(page, inner, plan.attributes),
        nodes.filter((node) => !isSpecial(node, 'attribute')),
      );
    const fulfill = attributeOf(element, 'fulfill')?.value;
    if (fulfill?.text.trim()) emitFulfill(page, inner, fulfill, children);
    else children();
  });
}

/** For the type checker: `$composer` is an instance of the last composer. */
function withComposerType(page: PageContext, frame: Frame, composers: readonly string[]): Frame {
  if (!page.module.options.forTypes || !composers.length) return frame;
  return {
    ...frame,
    variables: new Map(frame.variables).set(
      '$composer',
      `${page.helper('types')}.composer(...${withoutMarks(composers.at(-1)!)})`,
    ),
  };
}

/** Emits a component with all that its tag holds. */
export function emitBody(page: PageContext, frame: Frame, element: Element, plan: Plan): void {
  const id = noteId(page, frame, plan);
  const [variable, declared] = declare(page, frame, id?.text ?? element.name);
  const inner: Frame = {
    ...declared,
    parent: variable,
    parentTag: plan.target.others === 'refused' ? plan.target.entry : undefined,
    isHtml: !!plan.isHtml,
    ...(plan.isIdSpace && { ids: new Map(id ? [[id.text, id.at()]] : []), isPageSpace: false }),
  };
  const applied = attributeOf(element, 'apply')?.value;
  const composers = composersOf(page, frame, applied ? [...plan.composers, applied] : plan.composers);
  const mark = page.module.mark(element.location);
  const open = composers.length
    ? `${page.helper('compose')}(scope, ${frame.parent}, () => ${plan.creation}, [${composers.join(', ')}], (${variable}, scope, beforeChildren) => {`
    : `scope.add(${frame.parent}, ${plan.creation}, (${variable}) => {`;
  page.out.block(mark + open, () =>
    emitContent(page, withComposerType(page, inner, composers), element, plan, composers.length > 0),
  );
}
