import type { Element, Node } from '../../parser/tree.js';
import { underControl } from '../attributes/control.js';
import { analyseRepeated, repeatedVariable } from '../binding/older-syntax.js';
import { blockOf } from '../block.js';
import type { Frame, PageContext } from '../context.js';
import type { Block } from '../tree/statements.js';
import { analyseApply } from './apply.js';
import { analyseChoose, analyseIf } from './choose.js';
import { analyseComponent } from './component.js';
import { analyseCustomAttributes } from './custom-attributes.js';
import { analyseForEach } from './for-each.js';
import { analyseHtmlElement, isHtmlElement } from './html.js';
import { isShadow, isSpecial } from './kinds.js';
import { analyseTemplate } from './template.js';
import { analyseText } from './text.js';
import { analyseZk } from './zk.js';
import { analyseZscript } from './zscript.js';

type Analyser = (page: PageContext, frame: Frame, element: Element) => Block;

function misplaced(place: string): Analyser {
  return (page, _, { name, location }) => {
    page.reporter.report('misplaced-element', location, { element: `<${name}>`, place });
    return [];
  };
}

function specialAnalyser(name: string): Analyser {
  if (name === 'zk') return analyseZk;
  if (name === 'zscript') return analyseZscript;
  if (name === 'template') return analyseTemplate;
  return name === 'attribute' ? misplaced('directly inside a component') : analyseCustomAttributes;
}

/** Shadow elements put their content into the component around them, and are no components themselves. */
function shadowAnalyser(page: PageContext, name: string): Analyser {
  if (name === 'if') return analyseIf;
  if (name === 'choose') return analyseChoose;
  if (name === 'forEach') return analyseForEach;
  if (name === 'apply' || page.definitions.has(name)) return analyseApply;
  if (name === 'when' || name === 'otherwise') return misplaced('directly inside <choose>');
  return (_page, _frame, { location }) => {
    page.reporter.report('unknown-tag', location, { tag: name, advice: '' });
    return [];
  };
}

function analyserFor(page: PageContext, frame: Frame, element: Element): Analyser {
  if (isSpecial(element)) return specialAnalyser(element.name);
  if (isShadow(page, element)) return shadowAnalyser(page, element.name);
  return isHtmlElement(page, frame, element) ? analyseHtmlElement : analyseComponent;
}

export function analyseElement(page: PageContext, frame: Frame, element: Element): Block {
  if (repeatedVariable(element) && !page.repeated.has(element)) return analyseRepeated(page, frame, element);
  return underControl(page, frame, element, (inner) =>
    analyserFor(page, frame, element)(page, inner, element),
  );
}

function isHoisted(node: Node): boolean {
  return (
    node.kind === 'element' &&
    isSpecial(node, 'template') &&
    node.attributes.every((each) => !each.value.text.includes('${'))
  );
}

/** The children of an element. Templates go first, so that what is before them can use them. */
export function analyseNodes(page: PageContext, frame: Frame, nodes: readonly Node[]): Block {
  const ordered = nodes.some(isHoisted)
    ? [...nodes.filter(isHoisted), ...nodes.filter((node) => !isHoisted(node))]
    : nodes;
  return blockOf(ordered, (node) =>
    node.kind === 'text' ? analyseText(page, frame, node.value) : analyseElement(page, frame, node),
  );
}
