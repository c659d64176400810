import { attributeOf, type Directive } from '../../parser/tree.js';
import { whenConditionsHold } from '../attributes/control.js';
import type { Frame, PageContext } from '../context.js';
import { textOf, valueOf } from '../el/values.js';
import { analyseBrowserScript } from '../nodes/script.js';
import { literal, type Entries } from '../tree/expressions.js';
import type { Block, Statement } from '../tree/statements.js';
import { urlOf } from '../urls.js';

function attributesOf(
  page: PageContext,
  frame: Frame,
  directive: Directive,
  skipped: readonly string[] = [],
): Entries {
  return directive.attributes
    .filter(({ name }) => name !== 'if' && name !== 'unless' && !skipped.includes(name))
    .map(({ name, value }) => [name, (name === 'href' ? urlOf : valueOf)(page, frame, value)]);
}

/** `<?link?>` and `<?meta?>` */
export function analyseHeadElement(page: PageContext, frame: Frame, directive: Directive): Block {
  return whenConditionsHold(page, frame, directive, () => [
    { kind: 'head-element', tag: directive.name, attributes: attributesOf(page, frame, directive) },
  ]);
}

export function analyseStyle(page: PageContext, frame: Frame, directive: Directive): Block {
  return whenConditionsHold(page, frame, directive, () => {
    const source = (attributeOf(directive, 'src') ?? attributeOf(directive, 'href'))?.value;
    const content = attributeOf(directive, 'content')?.value;
    const attributes = attributesOf(page, frame, directive, ['src', 'href', 'content']);
    const elements: Statement[] = [];
    if (source) {
      const link: Entries = [
        ['rel', literal('stylesheet')],
        ['href', urlOf(page, frame, source)],
      ];
      elements.push({ kind: 'head-element', tag: 'link', attributes: [...link, ...attributes] });
    }
    if (content)
      elements.push({ kind: 'head-element', tag: 'style', attributes, text: textOf(page, frame, content) });
    return elements;
  });
}

export function analyseScript(page: PageContext, frame: Frame, directive: Directive): Block {
  const [src, content] = ['src', 'content'].map((name) => attributeOf(directive, name)?.value);
  return whenConditionsHold(page, frame, directive, () =>
    analyseBrowserScript(page, frame, src, content, true),
  );
}

export function analyseRootAttributes(page: PageContext, frame: Frame, directive: Directive): Block {
  return [{ kind: 'root-attributes', attributes: attributesOf(page, frame, directive) }];
}
