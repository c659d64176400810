import { nearest } from '../../diagnostics/nearest.js';
import type { Directive } from '../../parser/tree.js';
import type { Frame, PageContext } from '../context.js';
import { readComponent } from './component.js';
import { readTaglib, readXelMethod } from './functions.js';
import {
  emitForward,
  emitHeadElement,
  emitPage,
  emitRootAttributes,
  emitScript,
  emitStyle,
  readPage,
} from './head.js';
import { expandImports } from './import.js';
import { emitInitiators, emitResolver } from './init.js';

/** What a directive does at each of the points where directives count. */
interface Handler {
  /** Before any code is emitted. */
  read?(page: PageContext, directive: Directive): void;
  /** Before the initiators. */
  early?(page: PageContext, frame: Frame, directive: Directive): void;
  /** After the initiators, before the components. */
  emit?(page: PageContext, frame: Frame, directive: Directive): void;
}

const forServers = (advice: string): Handler => ({
  read: (page, { name, location }) =>
    page.reporter.report('server-only', location, { what: `<?${name}?>`, advice }),
});

const HANDLERS = new Map<string, Handler>([
  ['xml', {}],
  ['init', {}],
  ['page', { read: readPage, emit: emitPage }],
  ['component', { read: readComponent }],
  ['taglib', { read: readTaglib }],
  ['xel-method', { read: readXelMethod }],
  ['variable-resolver', { early: emitResolver }],
  ['function-mapper', { read: (page) => (page.hasFunctionMappers = true), early: emitResolver }],
  ['forward', { emit: emitForward }],
  ['link', { emit: emitHeadElement }],
  ['meta', { emit: emitHeadElement }],
  ['style', { emit: emitStyle }],
  ['script', { emit: emitScript }],
  ['root-attributes', { emit: emitRootAttributes }],
  ['header', forServers('Set the header in the web server.')],
  ['evaluator', forServers('Expressions are always EL 3; import classes with <?import?>.')],
]);

/** Takes in what the directives say about the page, and gives them with imports expanded. */
export function readDirectives(page: PageContext): Directive[] {
  const directives = expandImports(page, page.document.directives);
  for (const directive of page.module.project.configuration.components) readComponent(page, directive);
  for (const directive of page.module.project.configuration.taglibs) readTaglib(page, directive);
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

export function emitDirectives(
  page: PageContext,
  frame: Frame,
  directives: readonly Directive[],
  content: () => void,
): void {
  for (const directive of directives) HANDLERS.get(directive.name)?.early?.(page, frame, directive);
  emitInitiators(
    page,
    frame,
    directives.filter(({ name }) => name === 'init'),
    () => {
      for (const directive of directives) HANDLERS.get(directive.name)?.emit?.(page, frame, directive);
      content();
    },
  );
}
