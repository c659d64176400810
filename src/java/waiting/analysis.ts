// Only translating finds out what a call means, so the call graph comes from a translation that is thrown away.
import { Reporter } from '../../diagnostics/reporter.js';
import { classDeclarations } from '../emit/class.js';
import { Output } from '../emit/output.js';
import { Scope } from '../emit/scope.js';
import type { JavaHost } from '../host.js';
import { Project } from '../model/project.js';
import { withNested } from '../services/search.js';
import type { Parse } from '../syntax/parse.js';
import { CallGraph } from './call-graph.js';
import { addOverrides, addTypeScriptClass } from './overrides.js';

/** A project that notes calls in `graph`, and writes and reports nothing. */
function rehearsal(host: JavaHost, parse: Parse, graph: CallGraph): Project {
  const silent: JavaHost = {
    ...host,
    reporter: new Reporter(),
    mark: () => '',
    importName: (_, exported) => exported,
    importType: undefined,
    inlinePage: () => 'null',
    leavesOut: undefined,
    noteEndpoint: undefined,
    noteCurrentUser: undefined,
  };
  return new Project(silent, parse, graph, true);
}

function rehearseFile(project: Project, path: string): void {
  const file = project.host.read(path);
  const unit = project.unitOf(file);
  const classes = [...unit.classes.values()];
  const replacement = classes
    .map(({ qualified }) => project.find(qualified)?.statics)
    .find((info) => info?.origin === 'typescript');
  if (replacement)
    for (const owner of classes.flatMap(withNested)) addOverrides(project.calls, owner, replacement);
  else classDeclarations(classes, new Scope(new Output(unit, project.parseFile(file).root)));
}

function solved(project: Project): CallGraph {
  for (const info of project.typeScriptClasses) addTypeScriptClass(project.calls, info);
  return project.calls.solve();
}

function mayWait(host: JavaHost): boolean {
  return host.services !== undefined || host.hasAsyncClasses();
}

/** Who waits among the project's classes. Any of them may override a method or call one, so all are read. */
export function projectCalls(host: JavaHost, parse: Parse): CallGraph {
  if (!mayWait(host)) return new CallGraph();
  return host.remember('call graph', () => {
    const project = rehearsal(host, parse, new CallGraph());
    for (const path of host.filesNaming(/\b(?:class|interface|enum|record)\b/)) rehearseFile(project, path);
    return solved(project);
  });
}

/** The same with a page's scripts, which `translate` translates. */
export function scriptCalls(host: JavaHost, parse: Parse, translate: (project: Project) => void): CallGraph {
  if (!mayWait(host)) return new CallGraph();
  const project = rehearsal(host, parse, projectCalls(host, parse).copy());
  translate(project);
  return solved(project);
}
