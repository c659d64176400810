import { nearest } from '../../diagnostics/nearest.js';
import type { Directive } from '../../parser/tree.js';
import type { Frame, PageContext } from '../context.js';
import type { Block } from '../tree/statements.js';
import { readComponent } from './component.js';
import { readTaglib, readXelMethod } from './functions.js';
import { analyseHeadElement, analyseRootAttributes, analyseScript, analyseStyle } from './head.js';
import { expandImports } from './import.js';
import { analyseInitiators, analyseResolver } from './init.js';
import { analyseForward, analysePageDirective, readPage } from './page.js';

/** What a directive does at each of the points where directives count. */
interface Handler {
  /** Before anything else is analysed. */
  read?(page: PageContext, directive: Directive): void;
  /** Before the initiators. */
  early?(page: PageContext, frame: Frame, directive: Directive): Block;
  /** After the initiators, before the components. */
  analyse?(page: PageContext, frame: Frame, directive: Directive): Block;
}

const forServers = (advice: string): Handler => ({
  read: (page, { name, location }) =>
    page.reporter.report('server-only', location, { what: `<?${name}?>`, advice }),
});

const HANDLERS = new Map<string, Handler>([
  ['xml', {}],
  ['init', {}],
  ['page', { read: readPage, analyse: analysePageDirective }],
  ['component', { read: readComponent }],
  ['taglib', { read: readTaglib }],
  ['xel-method', { read: readXelMethod }],
  ['variable-resolver', { early: analyseResolver }],
  ['function-mapper', { read: (page) => (page.hasFunctionMappers = true), early: analyseResolver }],
  ['forward', { analyse: analyseForward }],
  ['link', { analyse: analyseHeadElement }],
  ['meta', { analyse: analyseHeadElement }],
  ['style', { analyse: analyseStyle }],
  ['script', { analyse: analyseScript }],
  ['root-attributes', { analyse: analyseRootAttributes }],
  ['header', forServers('Set the header in the web server.')],
  ['evaluator', forServers('Expressions are always EL 3; import classes with <?import?>.')],
]);

/** Takes in what the directives say about the page, and gives them with imports expanded. */
export function readDirectives(page: PageContext): Directive[] {
  const directives = expandImports(page, page.document.directives);
  for (const directive of page.project.configuration.components) readComponent(page, directive);
  for (const directive of page.project.configuration.taglibs) readTaglib(page, directive);
  for (const directive of directives) {
    const { name, location } = directive;
    const handler = HANDLERS.get(name);
    if (!handler && name)
      page.reporter.report('unknown-directive', location, {
        name,
        suggestion: nearest(name, [...HANDLERS.keys(), 'import']),
      });
    handler?.read?.(page, directive);
  }
  return directives;
}

/** What the directives do as the page is built, around its `content`. */
export function analyseDirectives(
  page: PageContext,
  frame: Frame,
  directives: readonly Directive[],
  content: () => Block,
): Block {
  const at = (point: 'early' | 'analyse'): Block =>
    directives.flatMap((directive) => HANDLERS.get(directive.name)?.[point]?.(page, frame, directive) ?? []);
  const initiators = directives.filter(({ name }) => name === 'init');
  return [
    ...at('early'),
    ...analyseInitiators(page, frame, initiators, () => [...at('analyse'), ...content()]),
  ];
}
