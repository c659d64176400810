import type { Snippet } from '../../diagnostics/snippet.js';
import { splitList, unquote } from '../../el/parse.js';
import { attributeOf, elementsOf, type Element } from '../../parser/tree.js';
import { CONTROL_ATTRIBUTES, underControl } from '../attributes/control.js';
import { uncertain, type Frame, type PageContext } from '../context.js';
import { testOf, valueOf } from '../el/values.js';
import { allowOnly } from '../required.js';
import { NULL, type Expression } from '../tree/expressions.js';
import type { Block, Branch } from '../tree/statements.js';
import { analyseNodes } from './index.js';
import { isSpecial } from './kinds.js';

function caseOf(page: PageContext, frame: Frame, source: Snippet): Expression {
  if (!/^\/.*\/$/.test(source.text)) return valueOf(page, frame, unquote(source));
  try {
    return { kind: 'pattern', source: new RegExp(`^(?:${source.text.slice(1, -1)})$`).source };
  } catch {
    page.reporter.report('bad-literal', source.at(), {
      name: 'case',
      value: source.text,
      expected: 'it is no regular expression',
    });
    return NULL;
  }
}

/** The first branch whose test holds is built. One without a test always does. */
function analyseBranches(
  page: PageContext,
  frame: Frame,
  parent: Element,
  name: string,
  testFor: (source: Snippet) => Expression,
): Block {
  const branches: Branch[] = [];
  for (const branch of elementsOf(parent)) {
    if (!isSpecial(branch, 'zk')) {
      page.reporter.report('forbidden-child', branch.location, {
        child: `<${branch.name}>`,
        parent: 'zk',
        advice: `Put it in <zk ${name}="…">.`,
      });
      continue;
    }
    allowOnly(page, branch, [name, ...CONTROL_ATTRIBUTES]);
    const source = attributeOf(branch, name)?.value;
    branches.push({
      test: source && testFor(source),
      body: underControl(page, uncertain(frame), branch, (inner) =>
        analyseNodes(page, inner, branch.children),
      ),
    });
    if (!source) break;
  }
  return [{ kind: 'branches', branches }];
}

/** `<zk>` groups elements without being a component, and may choose among its children. */
export function analyseZk(page: PageContext, frame: Frame, element: Element): Block {
  const stray = attributeOf(element, 'case');
  if (stray)
    page.reporter.report('misplaced-element', stray.location, {
      element: '<zk case>',
      place: 'directly inside <zk switch>',
    });
  allowOnly(page, element, ['switch', 'choose', 'case', 'when', ...CONTROL_ATTRIBUTES]);
  // Outside a `choose`, ZK reads `when` as `if`.
  const when = attributeOf(element, 'when')?.value;
  if (!when) return analyseContent(page, frame, element);
  const branch = { test: testOf(page, frame, when), body: analyseContent(page, uncertain(frame), element) };
  return [{ kind: 'branches', branches: [branch] }];
}

function analyseContent(page: PageContext, frame: Frame, element: Element): Block {
  if (attributeOf(element, 'choose'))
    return analyseBranches(page, frame, element, 'when', (source) => testOf(page, frame, source));
  const written = attributeOf(element, 'switch')?.value;
  if (!written) return analyseNodes(page, frame, element.children);
  const subject = { name: 'subject' };
  const value = valueOf(page, frame, written);
  const body = analyseBranches(page, frame, element, 'case', (source) => ({
    kind: 'matches-case',
    subject,
    cases: splitList(source).map((each) => caseOf(page, frame, each)),
  }));
  return [{ kind: 'switch', subject, value, body }];
}
