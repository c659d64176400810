import { isAnnotated, isLegacyAnnotated } from '../../el/annotations.js';
import { splitList, unquote } from '../../el/parse.js';
import { attributeOf, type Attribute, type Directive, type Element } from '../../parser/tree.js';
import { declare, uncertain, type Frame, type PageContext } from '../context.js';
import { listOf, testOf, valueOf } from '../el/values.js';
import { objectLiteral } from '../writer.js';

const BOUNDS = { forEachBegin: 'begin', forEachEnd: 'end', forEachStep: 'step' };

/** The attributes that say whether and how often an element is built. */
export const CONTROL_ATTRIBUTES = ['if', 'unless', 'forEach', ...Object.keys(BOUNDS)];

function warnOfBinding(page: PageContext, { name, value }: Attribute, advice: string): void {
  if (isAnnotated(value.text) || isLegacyAnnotated(value.text))
    page.reporter.report('binding-ignored', value.at(), { name, advice });
}

/** Emits `body` under the `if` and `unless` of an element or a directive. */
export function whenConditionsHold(
  page: PageContext,
  frame: Frame,
  owner: Element | Directive,
  body: (frame: Frame) => void,
): void {
  const tests = ['if', 'unless'].flatMap((name) => {
    const attribute = attributeOf(owner, name);
    if (!attribute?.value.text) return [];
    warnOfBinding(
      page,
      attribute,
      'Use <if test="@load(…)">, or visible="@load(…)"; for a condition that is tested once, ${…}.',
    );
    return (name === 'if' ? '' : '!') + testOf(page, frame, attribute.value);
  });
  if (tests.length) page.out.block(`if (${tests.join(' && ')}) {`, () => body(uncertain(frame)), '}');
  else body(frame);
}

/** The code for what `forEach` or `items` iterates: one value, or a list of them with commas between. */
export function itemsCode(page: PageContext, frame: Frame, source: Attribute['value']): string {
  const items = splitList(source);
  return items.length === 1
    ? valueOf(page, frame, unquote(items[0])).code
    : `[${listOf(page, frame, source).join(', ')}]`;
}

/** Emits `body` under the element's `forEach`, and within that under its conditions. */
export function underControl(
  page: PageContext,
  frame: Frame,
  element: Element,
  body: (frame: Frame) => void,
): void {
  const loop = attributeOf(element, 'forEach');
  if (!loop?.value.text.trim()) return whenConditionsHold(page, frame, element, body);
  warnOfBinding(page, loop, 'Use <forEach items="@load(…)">.');
  const bounds = Object.entries(BOUNDS).flatMap(([name, bound]) => {
    const value = attributeOf(element, name)?.value;
    if (value && !value.text.includes('${') && !/^\s*-?\d+\s*$/.test(value.text)) {
      page.reporter.report('bad-literal', value.at(), {
        name,
        value: value.text,
        expected: 'it must be a whole number',
      });
    }
    return value ? [[bound, valueOf(page, frame, value).code] as const] : [];
  });
  const [each, withEach] = declare(page, frame, 'each', 'each');
  const [status, inner] = declare(page, withEach, 'status', 'forEachStatus');
  const callee = page.module.options.forTypes ? `${page.helper('types')}.forEach` : page.helper('forEach');
  const head = `${callee}(scope, ${frame.parent}, ${itemsCode(page, frame, loop.value)}, ${objectLiteral(bounds)}`;
  page.out.block(`${page.module.mark(loop.location)}${head}, (scope, ${each}, ${status}) => {`, () => {
    whenConditionsHold(page, uncertain(inner), element, body);
  });
}
