import { Reporter, type Diagnostic } from '../diagnostics/reporter.js';
import { decode } from '../parser/decode.js';
import { labelFiles } from '../project/labels.js';
import { PAGE_FILE, type Project } from '../project/project.js';
import type { SourceMap } from '../diagnostics/source-map.js';
import { Module, type ModuleOptions } from './module.js';
import { compileConfiguration } from './units/configuration.js';
import { compileJavaClass } from './units/java-class.js';
import { compileLabels } from './units/labels.js';
import { compilePage } from './units/page.js';

export interface Compiled {
  /** A TypeScript module. It is empty if there are errors. */
  code: string;
  map: SourceMap;
  diagnostics: Diagnostic[];
}

export interface CompiledUnit extends Compiled {
  /** The files of the project that the module imports. */
  imported: string[];
  /** Other files that it was made from. */
  dependencies: string[];
}

/** Whether a file is one that the compiler turns into a module: a page, a Java class, labels or the configuration. */
export function isUnit(project: Project, path: string): boolean {
  if (path.endsWith('.properties'))
    return [...labelFiles(project).values()].some((files) => files[0] === path);
  return path.endsWith('.xml')
    ? project.configuration.files[0] === path
    : PAGE_FILE.test(path) || path.endsWith('.java');
}

function byPlace(path: string): (a: Diagnostic, b: Diagnostic) => number {
  return (a, b) =>
    Number(a.file !== path) - Number(b.file !== path) ||
    a.file.localeCompare(b.file) ||
    a.line - b.line ||
    a.column - b.column;
}

export async function compileUnit(
  project: Project,
  path: string,
  source: string | Uint8Array,
  options: ModuleOptions = {},
): Promise<CompiledUnit> {
  const reporter = new Reporter(project.preview);
  const module = new Module(path, project, reporter, options);
  let body: string;
  if (path.endsWith('.properties')) body = compileLabels(module);
  else if (path === project.configuration.files[0]) body = compileConfiguration(module);
  else if (path.endsWith('.java')) body = await compileJavaClass(module, decode(path, source, reporter));
  else body = await compilePage(module, decode(path, source, reporter));
  // Java counts on services and a session that only a server gave it.
  if (reporter.isIncomplete || (project.preview && path.endsWith('.java')))
    module.hoist(`${module.helper('previewIsIncomplete')}();`);
  const { code, map } = module.finish(body);
  // An editor wants types while the page is still being written.
  const isVoid = reporter.failed && !options.forTypes;
  return {
    code: isVoid ? '' : code,
    map: isVoid ? { ...map, mappings: '' } : map,
    diagnostics: reporter.diagnostics.sort(byPlace(path)),
    imported: [...module.imported],
    dependencies: [...module.dependencies],
  };
}
