// The pages that code names. They must be compiled with it, so that they are there when it runs.
import type { Argument, Text, TextParts, Use } from '../../project/mentions.js';
import { notePages } from '../files.js';
import type { UnitContext } from '../unit.js';
import type { CodeKind } from './code-needs.js';

const PAGE_PATH = /\.(?:zul|zhtml)(?:\?|$)/;
/** What takes the browser to another address, where that page is loaded by itself. */
const LEAVES = /^(?:sendRedirect|forward|setHref|href|assign|pushHistoryState|replaceHistoryState)$/;
/** What builds a page before it returns. */
const BUILDS = /^(?:createComponents|setTemplate|setTemplateURI|setMacroURI|macroURI|template)$/;
/** In ZK, these have built the page when they return too, unless the include is deferred. */
const INCLUDES = /^(?:setSrc|src|Include)$/;
const DEEPEST_CALLER = 3;

const namesPage = (parts: TextParts): boolean => parts.some((part) => part && PAGE_PATH.test(part));

/** Code can give any string to an include, so the pages that its strings name are made known. */
export function noteNamedPage({ needs }: UnitContext, { parts, location, givenTo }: Text): void {
  if (namesPage(parts) && !LEAVES.test(givenTo ?? ''))
    needs.pages.push({ path: parts, urgency: 'named', location });
}

/** Whether an argument is a parameter for which every caller in the project spells out a page's path. */
async function callersNamePages(unit: UnitContext, argument: Argument, depth = 0): Promise<boolean> {
  const parameter = depth < DEEPEST_CALLER ? argument.parameter() : undefined;
  if (!parameter) return false;
  const given = (await unit.sources.usesAround(parameter.method))
    .filter(({ name }) => name === parameter.method)
    .flatMap(({ args }) => args[parameter.index] ?? [])
    .filter((arg) => arg.parameter()?.method !== parameter.method);
  for (const arg of given)
    if (!arg.texts().every(namesPage) && !(await callersNamePages(unit, arg, depth + 1))) return false;
  return given.length > 0;
}

export async function notePageUse(
  unit: UnitContext,
  { name, receiver, args }: Use,
  kind: CodeKind,
): Promise<void> {
  const isJava = kind.startsWith('java');
  const builds =
    BUILDS.test(name) && (name !== 'template' || /^(?:Messagebox|Fileupload)$/.test(receiver ?? ''));
  if (!args.length || (!builds && !(isJava && INCLUDES.test(name)))) return;
  const [{ location }] = args;
  const texts = args[0].texts();
  // Java's paths often come from a menu in a database, so one that nothing tells may be any page's.
  const mayBeAny =
    isJava &&
    name === 'createComponents' &&
    !texts.every(namesPage) &&
    !(await callersNamePages(unit, args[0]));
  const paths = mayBeAny ? texts : texts.filter(namesPage);
  if (builds && paths.length < texts.length) unit.needs.parts.add('named-pages');
  // A class that imported a page which imports the class would see it half loaded, so only pages import pages.
  if (kind === 'java-script') notePages(unit, paths, location, 'at-once');
  else for (const path of paths) unit.needs.pages.push({ path, urgency: 'at-once', location });
}
