// Properties whose values the compiler must look into.
import type { Snippet } from '../../diagnostics/snippet.js';
import type { Attribute } from '../../parser/tree.js';
import { PAGE_FILE } from '../../project/project.js';
import type { Frame, PageContext } from '../context.js';
import { possibleTexts, textOf } from '../el/values.js';
import { checkFile, notePages } from '../files.js';
import { checkEndlessInclude } from '../nodes/endless-include.js';
import { clientFunction } from '../script/client-function.js';
import { noteClientFile } from '../script/client-needs.js';
import { literal, type Expression } from '../tree/expressions.js';
import type { Block } from '../tree/statements.js';
import { chooseByLocale, urlOf } from '../urls.js';
import type { Target } from './property.js';

/** Gives the property to set and its value, or nothing after a mistake. */
type Analyse = (page: PageContext, frame: Frame, source: Snippet) => [string, Expression] | void;

const includeSource: Analyse = (page, frame, source) => {
  const { unit } = page;
  const chosen = chooseByLocale(page, source, (variant) => {
    notePages(unit, [[variant]], source.at(), 'on-demand');
    return literal(variant);
  });
  if (chosen) return ['src', chosen];
  const [path] = source.text.split('?');
  const isLiteral = !path.includes('${');
  if (isLiteral && /\.html?$/.test(path)) {
    if (!checkFile(unit, path, source.at())) return;
  } else if (isLiteral && path && !PAGE_FILE.test(path)) {
    const advice = 'Rewrite it as a .zul page, or show it from the back end in an <iframe>.';
    return page.reporter.report('server-only', source.at(), { what: `Including "${path}"`, advice });
  }
  if (!notePages(unit, isLiteral ? [[path]] : possibleTexts(page, source), source.at(), 'on-demand')) return;
  if (isLiteral && frame.isCertain) checkEndlessInclude(page, source);
  return ['src', textOf(page, frame, source)];
};

const htmlContent: Analyse = (page, frame, source) => {
  const script = source.text.search(/<script\b/i);
  if (script >= 0) {
    page.reporter.report('client-api', source.at(script), {
      what: 'Running a <script> inside <html>',
      advice: 'Put a <script> component beside it.',
    });
  }
  return [source.text.includes('${') ? 'content' : 'trustedContent', textOf(page, frame, source)];
};

const scriptSource: Analyse = (page, frame, source) => {
  noteClientFile(page.unit, source.text, source.file.path);
  return ['src', urlOf(page, frame, source)];
};

const SPECIAL_PROPERTIES = new Map<string, Analyse>([
  ['include.src', includeSource],
  ['html.content', htmlContent],
  ['fragment.content', htmlContent],
  ['script.content', (page, frame, source) => ['run', clientFunction(page, frame, source, 'script')]],
  ['script.src', scriptSource],
]);

/** Undefined if the attribute is an ordinary one. */
export function analyseSpecialProperty(
  page: PageContext,
  frame: Frame,
  { entry }: Target,
  attribute: Attribute,
): Block | undefined {
  const analyse = SPECIAL_PROPERTIES.get(`${entry?.tag}.${attribute.name}`);
  if (!analyse) return undefined;
  const [name, value] = analyse(page, frame, attribute.value) || [];
  return name
    ? [{ kind: 'property', location: attribute.value.at(), name, value: value!, isTyped: true }]
    : [];
}
