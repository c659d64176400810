import type { Snippet } from '../../diagnostics/snippet.js';
import { attributeOf, type Element } from '../../parser/tree.js';
import { CONTROL_ATTRIBUTES } from '../attributes/control.js';
import { uncertain, without, type Frame, type PageContext } from '../context.js';
import { possibleTexts, textOf, valueOf } from '../el/values.js';
import { notePages } from '../files.js';
import { required } from '../required.js';
import { literal } from '../tree/expressions.js';
import type { Block, StatementOf } from '../tree/statements.js';
import { analyseNodes } from './index.js';

type Template = StatementOf<'template'>;

/** Builds the page that `uri` names into the current parent. */
export function analysePageAt(page: PageContext, frame: Frame, uri: Snippet): Block {
  const path = textOf(page, frame, uri);
  const isFound = notePages(page.unit, possibleTexts(page, uri), uri.at(), 'at-once');
  return isFound ? [{ kind: 'other-page', location: uri.at(), path }] : [];
}

/** A template whose `content` sees its item, and the state of the loop, under the given names. */
export function templateOf(
  frame: Frame,
  head: Pick<Template, 'owner' | 'name' | 'parameters'>,
  {
    item = 'each',
    status: statusName = `${item}Status`,
  }: { item?: string | undefined; status?: string | undefined },
  content: (frame: Frame) => Block,
): Template {
  const [parent, each, status] = [{ name: 'parent' }, { name: item }, { name: 'status' }];
  const itemNames = item === 'each' || frame.variables.has('each') ? [item] : [item, 'each'];
  const names = [
    ...itemNames.map((name) => [name, each] as const),
    ...[statusName, 'forEachStatus'].map((name) => [name, status] as const),
  ];
  // Other templates may be applied with parameters of any name, so they look their variables up.
  const isRepeated = head.name.kind === 'literal' && /^(?:model|children)/.test(String(head.name.value));
  const outer = isRepeated ? frame : without(frame, ['each', 'forEachStatus', item, statusName]);
  const body = content({
    ...uncertain(outer),
    ...(isRepeated && { variables: new Map([...outer.variables, ...names]) }),
    ...(frame.items && { likely: new Map([...outer.likely, ...names]) }),
    self: { isRead: false },
    items: undefined,
    parentTag: undefined,
    isHtml: false,
    isPageSpace: false,
  });
  return { kind: 'template', ...head, evaluatesOnce: false, items: frame.items, parent, each, status, body };
}

/** `<template name="…">` */
export function analyseTemplate(page: PageContext, frame: Frame, element: Element): Block {
  const before = page.evaluatedOnce;
  const written = attributeOf(element, 'name') && required(page, element, 'name');
  const name = written ? textOf(page, frame, written) : literal('');
  const parameters = element.attributes
    .filter((each) => !['name', 'src', ...CONTROL_ATTRIBUTES].includes(each.name))
    .map((each) => [each.name, valueOf(page, frame, each.value)] as const);
  const [item, status, source] = ['var', 'status', 'src'].map((each) => attributeOf(element, each)?.value);
  const template = templateOf(
    frame,
    { owner: 'self', name, parameters },
    { item: item?.text, status: status?.text },
    (inner) => [
      ...analyseNodes(page, inner, element.children),
      ...(source ? analysePageAt(page, inner, source) : []),
    ],
  );
  return [{ ...template, evaluatesOnce: page.evaluatedOnce > before }];
}
