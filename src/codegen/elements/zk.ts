import { splitList, unquote } from '../../el/parse.js';
import { attributeOf, elementsOf, type Element } from '../../parser/tree.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { CONTROL_ATTRIBUTES, underControl } from '../attributes/control.js';
import { declare, uncertain, type Frame, type PageContext } from '../context.js';
import { el } from '../el/expression.js';
import { testOf, valueOf } from '../el/values.js';
import { emitNodes, isSpecial } from '../nodes.js';
import { allowOnly } from '../required.js';
import { quote } from '../writer.js';

function emitCase(page: PageContext, frame: Frame, source: Snippet): string {
  if (!/^\/.*\/$/.test(source.text)) return valueOf(page, frame, unquote(source)).code;
  const pattern = `^(?:${source.text.slice(1, -1)})$`;
  try {
    return `new RegExp(${quote(new RegExp(pattern).source)})`;
  } catch {
    page.reporter.report('bad-literal', source.at(), {
      name: 'case',
      value: source.text,
      expected: 'it is no regular expression',
    });
    return 'null';
  }
}

/** Emits the first branch whose test holds. One without a test always does. */
function emitBranches(
  page: PageContext,
  frame: Frame,
  parent: Element,
  name: string,
  testFor: (source: Snippet) => string,
): void {
  let keyword = 'if';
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
    const body = (): void =>
      underControl(page, uncertain(frame), branch, (inner) => emitNodes(page, inner, branch.children));
    page.out.block(
      source ? `${keyword} (${testFor(source)}) {` : keyword === 'if' ? '{' : 'else {',
      body,
      '}',
    );
    if (!source) return;
    keyword = 'else if';
  }
}

/** `<zk>` groups elements without being a component, and may choose among its children. */
export function emitZk(page: PageContext, frame: Frame, element: Element): void {
  const subject = attributeOf(element, 'switch');
  for (const [name, place] of [
    ['case', 'switch'],
    ['when', 'choose'],
  ]) {
    const stray = attributeOf(element, name);
    if (stray)
      page.reporter.report('misplaced-element', stray.location, {
        element: `<zk ${name}>`,
        place: `directly inside <zk ${place}>`,
      });
  }
  allowOnly(page, element, ['switch', 'choose', 'case', 'when', ...CONTROL_ATTRIBUTES]);
  if (attributeOf(element, 'choose'))
    return emitBranches(page, frame, element, 'when', (source) => testOf(page, frame, source));
  if (!subject) return emitNodes(page, frame, element.children);
  const [variable, inner] = declare(page, frame, 'subject');
  page.out.block(
    '{',
    () => {
      page.out.line(`const ${variable} = ${valueOf(page, frame, subject.value).code};`);
      const test = (source: Snippet): string =>
        el(page, 'matchesCase', variable, ...splitList(source).map((each) => emitCase(page, inner, each)));
      emitBranches(page, inner, element, 'case', test);
    },
    '}',
  );
}
