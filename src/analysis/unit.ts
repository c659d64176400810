import { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { loadCatalogue } from '../project/catalogue.js';
import type { Project } from '../project/project.js';
import { Needs } from './needs.js';
import type { Sources } from './sources.js';
import type { KnownScript } from './tree/scripts.js';
import type { CheckedUnit, Content, InlinePage } from './tree/units.js';

export interface AnalysisOptions {
  /** Accepts `a.` in EL, where an editor asks for the names that may follow. */
  readonly allowsOpenPaths?: boolean | undefined;
}

/** What the analysis of one file collects. */
export class UnitContext {
  readonly catalogue = loadCatalogue();
  readonly project: Project;
  readonly reporter: Reporter;
  readonly needs = new Needs();
  readonly inlinePages: InlinePage[] = [];
  readonly knownScripts: KnownScript[] = [];
  readonly dependencies = new Set<string>();
  /** How many pieces of markup within code have been met. */
  markupCount = 0;

  constructor(
    readonly sources: Sources,
    readonly path: string,
    readonly options: AnalysisOptions = {},
  ) {
    this.project = sources.project;
    this.reporter = new Reporter(this.project.preview);
  }

  /** Reads another file, on which this one then depends. */
  read(path: string, encoding?: string): SourceFile {
    this.dependencies.add(path);
    return this.project.read(path, this.reporter, encoding);
  }

  finish(content: Content): CheckedUnit {
    const { path, needs, inlinePages, knownScripts, dependencies } = this;
    const { diagnostics, isIncomplete } = this.reporter;
    return { path, content, needs, inlinePages, knownScripts, diagnostics, isIncomplete, dependencies };
  }
}
