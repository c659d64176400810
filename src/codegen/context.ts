import type { TagEntry } from '../project/catalogue.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Document, Element } from '../parser/tree.js';
import type { Location, SourceFile } from '../diagnostics/source-file.js';
import type { Definition } from './directives/component.js';
import type { FunctionLibrary } from './directives/functions.js';
import type { Helper, Module } from './module.js';
import type { Scripts } from './script/scripts.js';
import { quote, Writer } from './writer.js';

/** What holds for one whole page while it is compiled. */
export class PageContext {
  readonly out = new Writer();
  readonly reporter: Reporter;
  /** The libraries of EL functions, by prefix. */
  readonly prefixes = new Map<string, FunctionLibrary>();
  /** The page's own tags. */
  readonly definitions = new Map<string, Definition>();
  /** Class names and packages from `<?import?>`. */
  readonly classImports: string[] = [];
  /** The classes that the page's scripts declare. */
  readonly scriptClasses = new Set<string>();
  /** Older pages write `<template>`s as elements with `self="@{each=…}"`; these have been made into templates. */
  readonly repeated = new Set<Element>();
  /** The names that `@Command('name')` gives commands, which no type shows. */
  readonly commandAliases = new Set<string>();
  scriptLanguage = 'java';
  hasFunctionMappers = false;
  /** Whether a tag without a namespace is HTML. */
  isXhtml: boolean;
  readonly #webPaths = new Map<SourceFile, string>();

  constructor(
    readonly module: Module,
    readonly document: Document,
    readonly scripts: Scripts,
  ) {
    this.reporter = module.reporter;
    this.isXhtml = document.file.path.endsWith('.zhtml');
  }

  /** An editor asks for completions after a dot that has no name yet. */
  get allowsOpenPaths(): boolean {
    return !!this.module.options.forTypes;
  }

  helper(name: Helper): string {
    return this.module.helper(name);
  }

  /** A string literal that tells a user where an error at run time comes from. */
  place({ file, offset }: Location, source = ''): string {
    const { line, column } = file.position(offset);
    const shown = source.trim().replace(/\s+/g, ' ').slice(0, 120);
    if (!this.#webPaths.has(file)) this.#webPaths.set(file, this.module.project.webPath(file.path));
    return quote(`${this.#webPaths.get(file)}:${line}:${column}${shown && ` ${shown}`}`);
  }
}

/** What holds at one place in the page. */
export interface Frame {
  /** The variable of the component that children go into, which is also `self`. */
  readonly parent: string;
  /** That component's tag, where it is one that says what children it takes. */
  readonly parentTag: TagEntry | undefined;
  /** Whether it is an HTML element, in which text stays text. */
  readonly isHtml: boolean;
  /** Whether all elements here are HTML, as in markup that is the value of a property. */
  readonly isMarkup: boolean;
  /** The names of EL that are plain variables here. */
  readonly variables: ReadonlyMap<string, string>;
  /** The variables in scope. */
  readonly visible: Visible;
  /** The ids that certainly exist in this ID space. */
  readonly ids: Map<string, Location>;
  /** Whether what is here is built whenever the page is. */
  readonly isCertain: boolean;
  /** Whether ids here belong to the page's own ID space. */
  readonly isPageSpace: boolean;
}

/** A chain of variable names. */
export class Visible {
  constructor(
    private readonly name = '',
    private readonly outer?: Visible,
  ) {}

  has(name: string): boolean {
    return this.name === name || !!this.outer?.has(name);
  }
}

/** Declares a variable, and perhaps lets names of EL stand for it. */
export function declare(
  page: PageContext,
  frame: Frame,
  wanted: string,
  ...elNames: string[]
): [variable: string, frame: Frame] {
  const variable = page.module.variableName(wanted, frame.visible);
  const variables = elNames.length
    ? new Map([...frame.variables, ...elNames.map((name) => [name, variable] as const)])
    : frame.variables;
  return [variable, { ...frame, variables, visible: new Visible(variable, frame.visible) }];
}

/** The frame for what may be built never or several times. */
export function uncertain(frame: Frame): Frame {
  return { ...frame, isCertain: false, ids: new Map() };
}

/** The frame in which some names are looked up at run time again. */
export function without(frame: Frame, names: Iterable<string>): Frame {
  const variables = new Map(frame.variables);
  for (const name of names) variables.delete(name);
  return { ...frame, variables };
}
