import type { SourceFile } from '../diagnostics/source-file.js';
import { classDeclarations } from './emit/class.js';
import { Output } from './emit/output.js';
import { Scope } from './emit/scope.js';
import { PageNames } from './emit/script-names.js';
import { scriptBody } from './emit/script.js';
import type { JavaHost, ScriptedPage } from './host.js';
import { Project, runtimeName } from './model/project.js';
import { Unit } from './model/unit.js';
import { asJava } from './syntax/beanshell.js';
import { CLASS_DECLARATIONS, type Node } from './syntax/node.js';
import { loadParser, type Parsed } from './syntax/parse.js';
import { projectCalls, scriptCalls } from './waiting/analysis.js';
import { codeKey } from './waiting/keys.js';

/** The tree of code that is valid Java. */
function valid({ root, problem }: Parsed, host: JavaHost): Node | undefined {
  if (problem) host.reporter.report('java-syntax', problem.location, { problem: problem.problem });
  return problem ? undefined : root;
}

/** Makes a module depend on the files that decide what waits in it. */
function readBehind(path: string, { calls, host }: Project): void {
  for (const file of calls.hasSources ? calls.filesBehind(path) : []) if (file !== path) host.read(file);
}

/** Whether any of a project's classes wait for a back end. */
export async function classesWait(host: JavaHost): Promise<boolean> {
  return projectCalls(host, await loadParser()).hasSources;
}

/** For each script of a page, the statements of a function body that has `script: ScriptScope` in scope. */
export async function translateScripts(page: ScriptedPage, host: JavaHost): Promise<string[]> {
  const parse = await loadParser();
  const project = new Project(
    host,
    parse,
    scriptCalls(host, parse, (rehearsal) => scriptBodies(page, rehearsal)),
  );
  for (const { code } of page.scripts.slice(0, 1)) readBehind(code.file.path, project);
  return scriptBodies(page, project);
}

function scriptBodies(page: ScriptedPage, project: Project): string[] {
  const { host } = project;
  const unit = new Unit(project, undefined);
  for (const name of page.imports) unit.addImport(name);
  const roots = page.scripts.map(({ code }) => valid(project.parse(asJava(code)), host));
  const classes = roots.map((root) => (root ? unit.add(root) : []));
  const names = new PageNames(
    page,
    unit,
    roots.filter((root) => root !== undefined),
  );
  return roots.map((root, at) => {
    if (!root) return '';
    const { selfClass } = page.scripts[at];
    const selfType = selfClass ? runtimeName(selfClass)?.type : undefined;
    const out = new Output(unit, root, { page: names, selfType, declared: new Map(), usesVariables: false });
    return scriptBody(
      root,
      classes[at],
      new Scope(out, undefined, { caller: { key: `${codeKey(root)} script` } }),
    );
  });
}

/** The body of a module that exports the classes of a `.java` file. A nested class is exported as `Outer$Inner`. */
export async function translateClass(file: SourceFile, host: JavaHost): Promise<string> {
  const parse = await loadParser();
  const project = new Project(host, parse, projectCalls(host, parse));
  readBehind(file.path, project);
  const root = valid(project.parseFile(file), host);
  if (!root) return '';
  const unit = project.unitOf(file);
  const out = new Output(unit, root);
  for (const node of root.children) {
    if (
      CLASS_DECLARATIONS.includes(node.type) ||
      /^(package|import|annotation_type|module)_declaration$/.test(node.type)
    )
      continue;
    host.reporter.report('java-syntax', node.location, { problem: 'this belongs inside a class' });
  }
  const header = root
    .ofType('package_declaration', 'import_declaration')
    .flatMap((node) => out.comments(node.comments));
  // An annotation type has no translation, but other classes may still name it.
  const annotationTypes = root
    .ofType('annotation_type_declaration')
    .flatMap((node) => (out.lasting ? [] : `export class ${node.get('name').text} {}`));
  return (
    [
      ...header,
      ...annotationTypes,
      ...classDeclarations([...unit.classes.values()], new Scope(out), 'export '),
      ...out.comments(root.lastComments),
    ].join('\n\n') + '\n'
  );
}
