import type { Diagnostic } from '../../diagnostics/reporter.js';
import { webRootsFor } from '../../project/layout.js';
import { isInside, Project } from '../../project/project.js';
import { checkProject } from '../work-list.js';

export interface PageStatus {
  readonly path: string;
  /** What is wrong in the page and in the pages and classes that it reaches. It is ready if there is nothing. */
  readonly blockers: readonly Diagnostic[];
}

/** Tells for each page of a project what stands between its migrated copy and the browser. */
export async function checkPages(folder: string, pages: readonly string[]): Promise<PageStatus[]> {
  const roots = webRootsFor(folder).filter((root) => isInside(folder, root));
  const rootOf = (page: string): string => roots.find((root) => isInside(root, page)) ?? folder;
  const blockers = new Map(pages.map((page) => [page, [] as Diagnostic[]]));
  for (const root of new Set(pages.map(rootOf))) {
    const own = pages.filter((page) => rootOf(page) === root);
    const { diagnostics, beanUses, pagesReaching } = await checkProject(new Project({ root }), own);
    // A bean that is null is only a warning, but the page dies of it.
    const fatal = diagnostics.filter(
      ({ severity, code }) => severity === 'error' || code === 'java-spring-bean',
    );
    for (const diagnostic of [...fatal, ...beanUses])
      for (const page of pagesReaching(diagnostic.file)) blockers.get(page)!.push(diagnostic);
  }
  return [...blockers].map(([path, own]) => ({ path, blockers: own }));
}
