import { parseParts } from '../../el/parse.js';
import type { Attribute } from '../../parser/tree.js';
import { PAGE_FILE } from '../../project/project.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import type { Target } from '../attributes/property.js';
import type { Frame, PageContext } from '../context.js';
import { pathsIn, textOf } from '../el/values.js';
import { chooseByLocale } from '../locale-paths.js';
import { checkFile, usePages } from '../other-pages.js';
import { provideForClientFile } from '../script/client-needs.js';
import { urlOf } from '../urls.js';
import { quote } from '../writer.js';
import { checkEndlessInclude } from './endless-include.js';

/** Tags of ZK that cannot work here, with the reason. */
export const UNSUPPORTED_TAGS = new Map([
  [
    'transformer',
    'browsers are dropping XSLT. Transform the XML on the back end, and show the result with <html> or <iframe>',
  ],
  ['charts', 'it is the separate product ZK Charts. Use <chart>, whose "options" takes any ECharts option'],
]);

function emitIncludeSource(page: PageContext, frame: Frame, source: Snippet): void {
  const usePage = (variant: string): string => {
    usePages(page.module, [variant], source.at(), 'on-demand');
    return quote(variant);
  };
  const chosen = chooseByLocale(page, source, usePage);
  if (chosen) return page.out.line(`${page.module.mark(source.at())}${frame.parent}.src = ${chosen};`);
  const [path] = source.text.split('?');
  const isLiteral = !path.includes('${');
  if (isLiteral && /\.html?$/.test(path)) {
    if (!checkFile(page.module, path, source.at())) return;
  } else if (isLiteral && path && !PAGE_FILE.test(path)) {
    const advice = 'Rewrite it as a .zul page, or show it from the back end in an <iframe>.';
    return page.reporter.report('server-only', source.at(), { what: `Including "${path}"`, advice });
  }
  const paths = isLiteral ? [[path]] : pathsIn(parseParts(source, page));
  if (!paths.map((parts) => usePages(page.module, parts, source.at(), 'on-demand')).every(Boolean)) return;
  if (isLiteral && frame.isCertain) checkEndlessInclude(page, source);
  page.out.line(`${page.module.mark(source.at())}${frame.parent}.src = ${textOf(page, frame, source)};`);
}

function emitHtmlContent(page: PageContext, frame: Frame, source: Snippet): void {
  const script = source.text.search(/<script\b/i);
  if (script >= 0) {
    page.reporter.report('client-api', source.at(script), {
      what: 'Running a <script> inside <html>',
      advice: 'Put a <script> component beside it.',
    });
  }
  page.out.line(
    `${frame.parent}.${source.text.includes('${') ? 'content' : 'trustedContent'} = ${textOf(page, frame, source)};`,
  );
}

function emitScriptContent(page: PageContext, frame: Frame, source: Snippet): void {
  page.out.line(`${frame.parent}.run = ${page.scripts.addClient(source, 'script', frame)};`);
}

function emitScriptSource(page: PageContext, frame: Frame, source: Snippet): void {
  provideForClientFile(page.module, source.text, source.file.path);
  page.out.line(`${frame.parent}.src = ${urlOf(page, frame, source)};`);
}

/** Properties whose values the compiler must look into. */
export const SPECIAL_PROPERTIES = new Map([
  ['include.src', emitIncludeSource],
  ['html.content', emitHtmlContent],
  ['fragment.content', emitHtmlContent],
  ['script.content', emitScriptContent],
  ['script.src', emitScriptSource],
]);

/** Gives whether the attribute was one of them. */
export function emitSpecialProperty(
  page: PageContext,
  frame: Frame,
  { entry }: Target,
  { name, value }: Attribute,
): boolean {
  const emit = SPECIAL_PROPERTIES.get(`${entry?.tag}.${name}`);
  emit?.(page, frame, value);
  return !!emit;
}
