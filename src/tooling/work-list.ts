// What stands between a project's pages and the browser.
import { compileReachable } from '../compile.js';
import type { Diagnostic } from '../diagnostics/reporter.js';
import { Program } from '../link/program.js';
import type { Project } from '../project/project.js';

export interface Checked {
  readonly diagnostics: readonly Diagnostic[];
  /** The pages that reach a file, as that itself or through others. */
  pagesReaching(file: string): string[];
  /** The places that ask for a Spring bean of the project, which its copy in TypeScript would not have. */
  readonly beanUses: readonly Diagnostic[];
}

/** Compiles pages with all that they reach. */
export async function checkProject(project: Project, pages: readonly string[]): Promise<Checked> {
  const diagnostics: Diagnostic[] = [];
  const importers = new Map<string, Set<string>>();
  const beanUses: Diagnostic[] = [];
  const noteEdge = (from: string, to: string): void =>
    void importers.set(to, (importers.get(to) ?? new Set()).add(from));
  for await (const [file, unit] of compileReachable(new Program(project, () => pages), pages)) {
    diagnostics.push(...unit.diagnostics);
    for (const imported of unit.imported) noteEdge(file, imported);
    // A script or a label file has no module of its own, so its mistakes are those of the file that reads it.
    for (const diagnostic of unit.diagnostics) if (diagnostic.file !== file) noteEdge(file, diagnostic.file);
    const uses = [...unit.needs.beans].map(([name, { location }]): Diagnostic => ({
      file,
      ...location.file.position(location.offset),
      severity: 'warning',
      code: 'java-spring-bean',
      message: `TypeScript has no annotations for Spring: register the bean "${name}" with Services.`,
    }));
    beanUses.push(...uses);
  }
  const pagesReaching = (start: string): string[] => {
    const found = new Set([start]);
    for (const file of found) for (const importer of importers.get(file) ?? []) found.add(importer);
    return pages.filter((page) => found.has(page));
  };
  return { diagnostics, beanUses, pagesReaching };
}

/** A file with errors, and what mending it would do after those before it in the list. */
export interface Step {
  readonly file: string;
  readonly frees: number;
  readonly blocks: number;
}

/** The files with errors that each blocked page reaches. */
export function blockersByPage(
  diagnostics: readonly Diagnostic[],
  pagesReaching: (file: string) => readonly string[],
): Map<string, Set<string>> {
  const blockers = new Map<string, Set<string>>();
  for (const file of new Set(diagnostics.flatMap((each) => (each.severity === 'error' ? each.file : []))))
    for (const page of pagesReaching(file)) blockers.set(page, (blockers.get(page) ?? new Set()).add(file));
  return blockers;
}

/** The files to mend, in the order that frees pages soonest. */
export function stepsFor(blockers: ReadonlyMap<string, ReadonlySet<string>>): Step[] {
  let waiting = [...blockers.values()].map((files) => new Set(files));
  const steps: Step[] = [];
  while (waiting.length) {
    const candidates = [...new Set(waiting.flatMap((files) => [...files]))].sort().map((file) => {
      const own = waiting.filter((files) => files.has(file));
      return { file, frees: own.filter(({ size }) => size === 1).length, blocks: own.length };
    });
    const [best] = candidates.sort((a, b) => b.frees - a.frees || b.blocks - a.blocks);
    steps.push(best);
    waiting = waiting.filter((files) => !files.delete(best.file) || files.size > 0);
  }
  return steps;
}

const MOST_STEPS = 15;

/** How many pages are ready, and what to do first for the rest. `show` shortens a path. */
export function workListLines(
  total: number,
  blockers: ReadonlyMap<string, ReadonlySet<string>>,
  show: (file: string) => string,
): string[] {
  const steps = stepsFor(blockers);
  const lines = [`${total - blockers.size} of ${total} ${total === 1 ? 'page is' : 'pages are'} ready.`];
  if (!steps.some(({ file }) => !blockers.has(file)) && steps.every(({ blocks }) => blocks === 1))
    return lines;
  const rows = steps
    .slice(0, MOST_STEPS)
    .map(
      ({ file, frees, blocks }) =>
        `${String(frees).padStart(7)} ${String(blocks).padStart(7)}  ${show(file)}`,
    );
  const more = steps.length > MOST_STEPS ? [`and ${steps.length - MOST_STEPS} more files`] : [];
  return [...lines, 'Replace or mend these, in this order:', '  frees  blocks', ...rows, ...more];
}
