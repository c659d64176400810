import type { Directive } from '../../parser/tree.js';
import { whenConditionsHold } from '../attributes/control.js';
import type { Frame, PageContext } from '../context.js';
import { textOf } from '../el/values.js';
import { allowOnly, required } from '../required.js';
import { literal } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';

const PAGE_ATTRIBUTES = [
  'id',
  'title',
  'style',
  'viewport',
  'language',
  'zscriptLanguage',
  'zscript-language',
  'contentType',
  'docType',
  'xml',
  'complete',
];
const PAGE_ATTRIBUTES_FOR_SERVERS = ['cacheable', 'automaticTimeout', 'widgetClass'];

/** `<?page?>`, as far as it says how to read the page. */
export function readPage(page: PageContext, directive: Directive): void {
  allowOnly(page, directive, [...PAGE_ATTRIBUTES, ...PAGE_ATTRIBUTES_FOR_SERVERS]);
  for (const { name, value, location } of directive.attributes) {
    if (/^zscript-?language$/i.test(name)) page.scriptLanguage = value.text;
    if (name === 'language') page.isXhtml = value.text === 'xhtml';
    if (
      PAGE_ATTRIBUTES_FOR_SERVERS.includes(name) ||
      (name === 'contentType' && !value.text.includes('html'))
    ) {
      page.reporter.report('server-only', location, {
        what: `"${name}"`,
        advice: 'Remove it, or set it in the web server.',
      });
    }
  }
}

/** `<?page?>`, as far as it sets something. */
export function analysePageDirective(page: PageContext, frame: Frame, directive: Directive): Block {
  return directive.attributes.flatMap(({ name, value }): Block => {
    if (name === 'id' || name === 'title' || name === 'style')
      return [{ kind: 'page-property', name, value: textOf(page, frame, value) }];
    if (name !== 'viewport' || value.text === 'auto') return [];
    const content = textOf(page, frame, value);
    return [
      {
        kind: 'head-element',
        tag: 'meta',
        attributes: [
          ['name', literal(name)],
          ['content', content],
        ],
      },
    ];
  });
}

/** `<?forward?>`: a static host cannot answer with another page, so the browser goes there. */
export function analyseForward(page: PageContext, frame: Frame, directive: Directive): Block {
  const uri = required(page, directive, 'uri');
  if (!uri) return [];
  return whenConditionsHold(page, frame, directive, () => [
    { kind: 'redirect', uri: textOf(page, frame, uri) },
  ]);
}
