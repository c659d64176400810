import type { Snippet } from '../../diagnostics/snippet.js';
import { isAnnotated, isLegacyAnnotated } from '../../el/annotations.js';
import { splitList, unquote } from '../../el/parse.js';
import { attributeOf, type Attribute, type Directive, type Element } from '../../parser/tree.js';
import { declare, uncertain, type Frame, type PageContext } from '../context.js';
import { listOf, testOf, valueOf } from '../el/values.js';
import type { Entries, Expression } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';

const BOUNDS = { forEachBegin: 'begin', forEachEnd: 'end', forEachStep: 'step' };

/** The attributes that say whether and how often an element is built. */
export const CONTROL_ATTRIBUTES = ['if', 'unless', 'forEach', ...Object.keys(BOUNDS)];

function warnOfBinding(page: PageContext, { name, value }: Attribute, advice: string): void {
  if (isAnnotated(value.text) || isLegacyAnnotated(value.text))
    page.reporter.report('binding-ignored', value.at(), { name, advice });
}

/** Puts `body` under the `if` and `unless` of an element or a directive. */
export function whenConditionsHold(
  page: PageContext,
  frame: Frame,
  owner: Element | Directive,
  body: (frame: Frame) => Block,
): Block {
  if (!attributeOf(owner, 'if') && !attributeOf(owner, 'unless')) return body(frame);
  const [left, right] = ['if', 'unless'].flatMap((name): Expression[] => {
    const attribute = attributeOf(owner, name);
    if (!attribute?.value.text) return [];
    warnOfBinding(
      page,
      attribute,
      'Use <if test="@load(…)">, or visible="@load(…)"; for a condition that is tested once, ${…}.',
    );
    const operand = testOf(page, frame, attribute.value);
    return [name === 'if' ? operand : { kind: 'unary', operator: '!', operand }];
  });
  if (!left) return body(frame);
  const test: Expression = right ? { kind: 'binary', operator: '&&', left, right } : left;
  return [{ kind: 'branches', branches: [{ test, body: body(uncertain(frame)) }] }];
}

/** What `forEach` or `items` iterates: one value, or a list of them with commas between. */
export function itemsOf(page: PageContext, frame: Frame, source: Snippet): Expression {
  const items = splitList(source);
  return items.length === 1 ? valueOf(page, frame, unquote(items[0])) : listOf(page, frame, source);
}

function boundsOf(page: PageContext, frame: Frame, element: Element): Entries {
  return Object.entries(BOUNDS).flatMap(([name, bound]) => {
    const value = attributeOf(element, name)?.value;
    if (value && !value.text.includes('${') && !/^\s*-?\d+\s*$/.test(value.text)) {
      page.reporter.report('bad-literal', value.at(), {
        name,
        value: value.text,
        expected: 'it must be a whole number',
      });
    }
    return value ? [[bound, valueOf(page, frame, value)] as const] : [];
  });
}

/** Puts `body` under the element's `forEach`, and within that under its conditions. */
export function underControl(
  page: PageContext,
  frame: Frame,
  element: Element,
  body: (frame: Frame) => Block,
): Block {
  const loop = attributeOf(element, 'forEach');
  if (!loop?.value.text.trim()) return whenConditionsHold(page, frame, element, body);
  warnOfBinding(page, loop, 'Use <forEach items="@load(…)">.');
  const [each, withEach] = declare(frame, 'each', 'each');
  const [status, inner] = declare(withEach, 'status', 'forEachStatus');
  return [
    {
      kind: 'for-each',
      location: loop.location,
      bounds: boundsOf(page, frame, element),
      items: itemsOf(page, frame, loop.value),
      each,
      status,
      body: whenConditionsHold(page, uncertain(inner), element, body),
    },
  ];
}
