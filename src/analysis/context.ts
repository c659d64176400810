import type { Reporter } from '../diagnostics/reporter.js';
import type { Location } from '../diagnostics/source-file.js';
import type { Document, Element } from '../parser/tree.js';
import type { Catalogue, TagEntry } from '../project/catalogue.js';
import type { Project } from '../project/project.js';
import type { Definition } from './directives/component.js';
import type { FunctionLibrary } from './directives/functions.js';
import type { Needs } from './needs.js';
import { PageScripts } from './script/page-scripts.js';
import type { Expression, Variable } from './tree/expressions.js';
import type { Id } from './tree/units.js';
import type { UnitContext } from './unit.js';

/** What holds for one whole page while it is analysed. */
export class PageContext {
  readonly project: Project;
  readonly catalogue: Catalogue;
  readonly reporter: Reporter;
  readonly needs: Needs;
  readonly allowsOpenPaths: boolean;
  readonly scripts: PageScripts = new PageScripts(this);
  /** The libraries of EL functions, by prefix. */
  readonly prefixes = new Map<string, FunctionLibrary>();
  /** The page's own tags. */
  readonly definitions = new Map<string, Definition>();
  /** Class names and packages from `<?import?>`. */
  readonly classImports: string[] = [];
  readonly ids = new Map<string, Id>();
  /** The names that EL looks up at run time, each with its first place. */
  readonly lookups = new Map<string, Location>();
  /** Those of them that give a view model. */
  readonly viewModelNames = new Set<string>();
  /** Whether the page shows that some of those may be beans. */
  expectsBeans = false;
  /** Older pages write `<template>`s as elements with `self="@{each=…}"`; these have been made into templates. */
  readonly repeated = new Set<Element>();
  /** How many `${…}` and zscripts have been met. No binding keeps what they gave up to date. */
  evaluatedOnce = 0;
  /** How often the arguments of commands have named `event`. */
  eventReads = 0;
  scriptLanguage = 'java';
  hasFunctionMappers = false;
  /** Whether a tag without a namespace is HTML. */
  isXhtml: boolean;

  constructor(
    readonly unit: UnitContext,
    readonly document: Document,
  ) {
    this.project = unit.project;
    this.catalogue = unit.catalogue;
    this.reporter = unit.reporter;
    this.needs = unit.needs;
    this.allowsOpenPaths = !!unit.options.allowsOpenPaths;
    this.isXhtml = document.file.path.endsWith('.zhtml');
  }
}

/** What holds at one place in the page. */
export interface Frame {
  /** What is learnt about the component that is `self` here. */
  readonly self: { isRead: boolean };
  /** That component's tag, where it is one that says what children it takes. */
  readonly parentTag: TagEntry | undefined;
  /** Whether it is an HTML element, in which text stays text. */
  readonly isHtml: boolean;
  /** Whether all elements here are HTML, as in markup that is the value of a property. */
  readonly isMarkup: boolean;
  /** The namespace that the HTML parser would give elements here. */
  readonly htmlNamespace: string;
  /** The names of EL that are plain variables here. */
  readonly variables: ReadonlyMap<string, Variable>;
  /** The names that are looked up at run time, and will most likely find these variables. */
  readonly likely: ReadonlyMap<string, Variable>;
  /** The collection that templates here are repeated for. */
  readonly items: Expression | undefined;
  /** The class of the nearest composer. */
  readonly composer: Expression | undefined;
  /** The nearest view model, if its commands are its methods and the `aliases` that its decorators give. */
  readonly viewModel: { readonly variable: Variable; readonly aliases: ReadonlySet<string> } | undefined;
  /** The ids that certainly exist in this ID space. */
  readonly ids: Map<string, Location>;
  /** Whether what is here is built whenever the page is. */
  readonly isCertain: boolean;
  /** Whether ids here belong to the page's own ID space. */
  readonly isPageSpace: boolean;
}

/** The frame outside a page's root element. */
export function pageFrame(): Frame {
  return {
    self: { isRead: false },
    parentTag: undefined,
    isHtml: false,
    isMarkup: false,
    htmlNamespace: '',
    variables: new Map(),
    likely: new Map(),
    items: undefined,
    composer: undefined,
    viewModel: undefined,
    ids: new Map(),
    isCertain: true,
    isPageSpace: true,
  };
}

/** Declares a variable, for which some names of EL stand. */
export function declare(frame: Frame, name: string, ...elNames: string[]): [Variable, Frame] {
  const variable = { name };
  const variables = new Map(frame.variables);
  for (const each of elNames) variables.set(each, variable);
  return [variable, { ...frame, variables }];
}

/** The frame for what may be built never or several times. */
export function uncertain(frame: Frame): Frame {
  return { ...frame, isCertain: false, ids: new Map() };
}

/** The frame in which some names are looked up at run time again. */
export function without(frame: Frame, names: Iterable<string>): Frame {
  const [variables, likely] = [new Map(frame.variables), new Map(frame.likely)];
  for (const name of names) for (const map of [variables, likely]) map.delete(name);
  return { ...frame, variables, likely };
}
