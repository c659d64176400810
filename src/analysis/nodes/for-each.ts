import { attributeOf, type Element } from '../../parser/tree.js';
import { itemsOf } from '../attributes/control.js';
import { isBinding } from '../binding/annotations.js';
import { readOf } from '../binding/arguments.js';
import { declare, uncertain, type Frame, type PageContext } from '../context.js';
import { allowOnly } from '../required.js';
import type { Block } from '../tree/statements.js';
import { analyseNodes } from './index.js';
import { SHADOW_ATTRIBUTES, unwrapped } from './kinds.js';

const LOOP = ['items', 'begin', 'end', 'step'];

/** `<forEach items="…">` */
export function analyseForEach(page: PageContext, frame: Frame, element: Element): Block {
  allowOnly(page, element, [...LOOP, 'var', 'varStatus', ...SHADOW_ATTRIBUTES]);
  const before = page.evaluatedOnce;
  const reads = LOOP.flatMap((name) => attributeOf(element, name) ?? []).map((attribute) =>
    attribute.name === 'items' && !isBinding(attribute)
      ? { name: 'items', value: itemsOf(page, frame, attribute.value), isLive: false }
      : readOf(page, frame, attribute),
  );
  const item = attributeOf(element, 'var')?.value.text ?? 'each';
  const statusName = attributeOf(element, 'varStatus')?.value.text ?? 'forEachStatus';
  const [each, withEach] = declare(frame, item, item);
  const [status, inner] = declare(withEach, 'status', statusName, `${item}Status`);
  const body = analyseNodes(page, uncertain(inner), unwrapped(element.children));
  return [
    {
      kind: 'repeat',
      place: { location: element.location },
      loop: reads.map(({ name, value }) => [name, value]),
      isLive: reads.some(({ isLive }) => isLive),
      evaluatesOnce: page.evaluatedOnce > before,
      each,
      status,
      statusName,
      body,
    },
  ];
}
