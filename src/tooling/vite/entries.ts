import { isInside, type Project } from '../../project/project.js';
import { walk } from '../../project/walk.js';

const OWN_SCRIPT = /(?<!\.min|\.d)\.[mc]?[jt]sx?$/;
const TEST = /\.(?:test|spec)\.\w+$/;

/** The project's own TypeScript and JavaScript, any of which may use its Java classes. */
export function scriptsOf(project: Project): string[] {
  return [...new Set(project.sourceRoots.flatMap((folder) => walk(folder, OWN_SCRIPT)))];
}

/** Vite does not say beforehand what it will ask for, so every page and script counts, but for an earlier build's. */
export function possibleEntries(project: Project, outDir: string, withTests: boolean): string[] {
  return [...project.pages, ...scriptsOf(project)].filter(
    (file) => !isInside(outDir, file) && (withTests || !TEST.test(file)),
  );
}
