import { attributeOf, type Directive } from '../../parser/tree.js';
import { whenConditionsHold } from '../attributes/control.js';
import type { Frame, PageContext } from '../context.js';
import { textOf, valueOf } from '../el/values.js';
import { emitScriptComponent } from '../elements/script.js';
import { allowOnly, required } from '../required.js';
import { urlOf } from '../urls.js';
import { objectLiteral, quote } from '../writer.js';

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

function attributesOf(
  page: PageContext,
  frame: Frame,
  directive: Directive,
  skipped: readonly string[] = [],
): [string, string][] {
  return directive.attributes
    .filter(({ name }) => name !== 'if' && name !== 'unless' && !skipped.includes(name))
    .map(({ name, value }) => [
      name,
      name === 'href' ? urlOf(page, frame, value) : valueOf(page, frame, value).code,
    ]);
}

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

export function emitPage(page: PageContext, frame: Frame, directive: Directive): void {
  for (const { name, value } of directive.attributes) {
    if (name === 'id' || name === 'title')
      page.out.line(`if (!scope.depth) scope.page.${name} = ${textOf(page, frame, value)};`);
    if (name === 'style') page.out.line(`${page.helper('stylePage')}(scope, ${textOf(page, frame, value)});`);
    if (name === 'viewport' && value.text !== 'auto') {
      page.out.line(
        `${page.helper('addToHead')}(scope, 'meta', { name: 'viewport', content: ${textOf(page, frame, value)} });`,
      );
    }
  }
}

/** `<?link?>` and `<?meta?>` */
export function emitHeadElement(page: PageContext, frame: Frame, directive: Directive): void {
  whenConditionsHold(page, frame, directive, () => {
    page.out.line(
      `${page.helper('addToHead')}(scope, '${directive.name}', ${objectLiteral(attributesOf(page, frame, directive))});`,
    );
  });
}

export function emitStyle(page: PageContext, frame: Frame, directive: Directive): void {
  whenConditionsHold(page, frame, directive, () => {
    const source = attributeOf(directive, 'src') ?? attributeOf(directive, 'href');
    const content = attributeOf(directive, 'content');
    const rest = attributesOf(page, frame, directive, ['src', 'href', 'content']);
    const add = page.helper('addToHead');
    if (source)
      page.out.line(
        `${add}(scope, 'link', ${objectLiteral([['rel', quote('stylesheet')], ['href', urlOf(page, frame, source.value)], ...rest])});`,
      );
    if (content)
      page.out.line(`${add}(scope, 'style', ${objectLiteral(rest)}, ${textOf(page, frame, content.value)});`);
  });
}

export function emitScript(page: PageContext, frame: Frame, directive: Directive): void {
  whenConditionsHold(page, frame, directive, () => {
    emitScriptComponent(
      page,
      frame,
      attributeOf(directive, 'src')?.value,
      attributeOf(directive, 'content')?.value,
      true,
    );
  });
}

export function emitRootAttributes(page: PageContext, frame: Frame, directive: Directive): void {
  page.out.line(
    `${page.helper('setRootAttributes')}(scope, ${objectLiteral(attributesOf(page, frame, directive))});`,
  );
}

/** `<?forward?>`: a static host cannot answer with another page, so the browser goes there. */
export function emitForward(page: PageContext, frame: Frame, directive: Directive): void {
  const uri = required(page, directive, 'uri');
  if (!uri) return;
  whenConditionsHold(page, frame, directive, () => {
    page.out.block(
      '{',
      () => {
        page.out.line(`const uri = ${textOf(page, frame, uri)};`);
        page.out.line(`if (uri && !scope.depth) return ${page.helper('redirect')}(uri);`);
      },
      '}',
    );
  });
}
