import { readFileSync } from 'node:fs';
import type { Project } from './project.js';
import { walk } from './walk.js';

/** How a page or a class shows that it switches themes or keeps preferences. */
export const USES_LOOK = /\b(?:Themes|ThemeFns|Preferences)\s*\.|<themeselector\b/;

/** Whether anything in the project does, so that all its pages must show what the user chose. */
export function usesLook(project: Project): boolean {
  const files = new Set(project.sourceRoots.flatMap((folder) => walk(folder, /\.(?:zul|zhtml|zs|ts|java)$/)));
  return [...files].some((file) => USES_LOOK.test(readFileSync(file, 'latin1')));
}
