import { attributeOf, elementsOf, type Element } from '../../parser/tree.js';
import { readOf } from '../binding/arguments.js';
import { uncertain, type Frame, type PageContext } from '../context.js';
import { allowOnly, required } from '../required.js';
import { asTest, literal } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import { analyseNodes } from './index.js';
import { SHADOW_ATTRIBUTES } from './kinds.js';

/** The first branch whose test holds is built. If a test is bound, the choice is made again as it changes. */
function analyseBranches(
  page: PageContext,
  frame: Frame,
  element: Element,
  written: readonly Element[],
): Block {
  let isLive = false;
  const all = written.map((branch) => {
    const isLast = branch.name === 'otherwise';
    allowOnly(page, branch, isLast ? SHADOW_ATTRIBUTES : ['test', ...SHADOW_ATTRIBUTES]);
    const attribute = !isLast && required(page, branch, 'test') && attributeOf(branch, 'test');
    const read = attribute ? readOf(page, frame, attribute) : undefined;
    isLive ||= !!read?.isLive;
    return {
      test: isLast ? undefined : asTest(read?.value ?? literal(false)),
      body: analyseNodes(page, uncertain(frame), branch.children),
    };
  });
  const branches = all.slice(0, all.findIndex(({ test }) => !test) + 1 || undefined);
  return [
    isLive
      ? { kind: 'choose', place: { location: element.location }, branches }
      : { kind: 'branches', branches },
  ];
}

/** `<if test="…">` */
export function analyseIf(page: PageContext, frame: Frame, element: Element): Block {
  return analyseBranches(page, frame, element, [element]);
}

/** `<choose>`, with its `<when>` and `<otherwise>`. */
export function analyseChoose(page: PageContext, frame: Frame, element: Element): Block {
  const branches = elementsOf(element).filter(({ name, location }) => {
    const isBranch = name === 'when' || name === 'otherwise';
    if (!isBranch)
      page.reporter.report('forbidden-child', location, {
        child: `<${name}>`,
        parent: 'choose',
        advice: 'It takes <when>, <otherwise>.',
      });
    return isBranch;
  });
  return analyseBranches(page, frame, element, branches);
}
