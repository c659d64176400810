import type { SourceFile } from '../diagnostics/source-file.js';
import { parseXml } from '../parser/parse.js';
import { labelFiles } from '../project/labels.js';
import { PAGE_FILE, type Project } from '../project/project.js';
import { SCRIPT_FILE } from '../project/script-modules.js';
import { analyseConfiguration, noteConfiguration } from './configuration.js';
import { analyseLabels } from './labels.js';
import { analysePage } from './page.js';
import { analyseScriptModule } from './script/script-module.js';
import type { Sources } from './sources.js';
import type { CheckedUnit, Content } from './tree/units.js';
import { UnitContext, type AnalysisOptions } from './unit.js';

/** Whether a file is one that the compiler turns into a module: a page, a Java class, labels or the configuration. */
export function isUnit(project: Project, path: string): boolean {
  if (path.endsWith('.properties'))
    return [...labelFiles(project).values()].some((files) => files[0] === path);
  return path.endsWith('.xml')
    ? project.configuration.files[0] === path
    : PAGE_FILE.test(path) || path.endsWith('.java');
}

async function analysePageFile(unit: UnitContext, file: SourceFile): Promise<Content> {
  const document = unit.reporter.failed ? undefined : parseXml(file, unit.reporter);
  if (document) noteConfiguration(unit, file.at(0));
  const page = document && (await analysePage(unit, document, unit.project.webPath(file.path)));
  return { kind: 'page', page };
}

async function analyseContent(unit: UnitContext, source: string | Uint8Array): Promise<Content> {
  const { path, project, reporter } = unit;
  if (path.endsWith('.properties')) return analyseLabels(unit);
  if (path === project.configuration.files[0]) return analyseConfiguration(unit);
  if (SCRIPT_FILE.test(path)) return analyseScriptModule(unit, Buffer.from(source).toString());
  const file = project.decode(path, source, reporter);
  if (!path.endsWith('.java')) return analysePageFile(unit, file);
  // What a class needs depends on which of its members are reached, so the link phase asks for that.
  return { kind: 'java-class', file, classes: (await unit.sources.openJava()).outline(file) };
}

/** Parses one file, resolves its names and reports its mistakes. Gives its typed tree, and what it needs. */
export async function analyse(
  sources: Sources,
  path: string,
  source: string | Uint8Array,
  options?: AnalysisOptions,
): Promise<CheckedUnit> {
  const unit = new UnitContext(sources, path, options);
  return unit.finish(await analyseContent(unit, source));
}
