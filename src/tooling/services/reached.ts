import { compileReachable } from '../../compile.js';
import type { Diagnostic } from '../../diagnostics/reporter.js';
import { decapitalized } from '../../java/model/naming.js';
import { ways } from '../../java/reach/ways.js';
import { isService } from '../../java/services/detect.js';
import { type Endpoint, endpointsOf } from '../../java/services/endpoints.js';
import type { JavaClass } from '../../java/model/java-class.js';
import { Program } from '../../link/program.js';
import type { Project } from '../../project/project.js';
import { SCRIPT_FILE } from '../../project/script-modules.js';

export interface ReachedServices {
  /** The methods that pages call, in the order of their paths. */
  readonly endpoints: readonly Endpoint[];
  /** Whether a page asks who is signed in. */
  readonly asksForUser: boolean;
  /** The classes that Spring makes, by their full names, and all that they are instances of. */
  readonly beanTypes: ReadonlySet<string>;
  /** The package of the class that starts Spring Boot, below which that looks for controllers. */
  readonly applicationPackage: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * The methods of services that pages reach. Java's calls are known by their types. EL and TypeScript call by name, and
 * only on a service that they name themselves or that a getter hands them.
 */
export async function reachedServices(project: Project, pages: readonly string[]): Promise<ReachedServices> {
  const program = new Program(project, () => pages);
  const java = await program.sources.openJava();
  const [called, names, inReach] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const classes: JavaClass[] = [];
  const diagnostics: Diagnostic[] = [];
  let asksForUser = false;
  for await (const [file, unit] of compileReachable(program, pages)) {
    const isClass = file.endsWith('.java');
    diagnostics.push(...unit.diagnostics);
    asksForUser ||= unit.provisions.userSource !== undefined;
    for (const path of unit.endpoints) called.add(path);
    for (const way of unit.needs.reaches) names.add(way);
    for (const name of unit.needs.namedBeans) inReach.add(name);
    if (isClass) classes.push(...java.classesIn(project.read(file)));
    for (const module of isClass ? [] : unit.needs.modules.keys())
      if (module.endsWith('.java') && (SCRIPT_FILE.test(file) || !unit.endpoints.size))
        for (const { qualified } of java.classesIn(project.read(module))) inReach.add(qualified);
  }
  const isNamed = (method: string): boolean =>
    [method, decapitalized(method.replace(/^(?:get|is)(?=.)/, ''))].some((name) =>
      names.has(ways.byName(name)),
    );
  for (const { members } of classes)
    for (const { name, returns } of members.methods)
      if (isService(returns.info) && isNamed(name)) inReach.add(returns.info.qualified);

  const reached = classes
    .filter(isService)
    .flatMap((service) =>
      endpointsOf(service).filter(
        ({ path, method, client, refused }) =>
          !client &&
          !refused &&
          (called.has(path) || (inReach.has(service.qualified) && isNamed(method.name))),
      ),
    );
  const byPath = new Map(reached.map((endpoint) => [endpoint.path, endpoint]));
  return {
    endpoints: [...byPath.keys()].sort().map((path) => byPath.get(path)!),
    asksForUser,
    beanTypes: new Set(java.beans.flatMap(({ types }) => types)),
    applicationPackage: program.sources
      .filesWith(/SpringBootApplication/)
      .flatMap((file) => (file.endsWith('.java') ? java.classesIn(project.read(file)) : []))
      .find(({ node }) => node.annotation('SpringBootApplication'))?.unit.packageName,
    diagnostics,
  };
}

/** The types of all that some methods take and give. */
export function typesOf(endpoints: readonly Endpoint[]): NonNullable<Endpoint['result']>[] {
  return endpoints.flatMap(({ parameters, result }) => [
    ...parameters.map(({ type }) => type),
    ...(result ? [result] : []),
  ]);
}
