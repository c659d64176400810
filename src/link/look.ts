import { PAGE_FILE } from '../project/project.js';
import type { Program } from './program.js';

const NAMES = ['Themes', 'ThemeFns', 'Preferences'];

/** Whether anything in the project switches themes or keeps preferences, so that all its pages must show the user's choice. */
export async function usesLook(program: Program): Promise<boolean> {
  const { sources, project } = program;
  const files = sources.filesWith(/\b(?:Themes|ThemeFns|Preferences|themeselector)\b/);
  // A script in a file of its own belongs to the pages that run it.
  const hasScript = files.some((file) => file.endsWith('.zs'));
  for (const file of new Set([...files, ...(hasScript ? project.pages : [])])) {
    const isUsed = PAGE_FILE.test(file)
      ? (await program.needsOf(file))?.parts.has('look')
      : (await sources.mentionsIn(file)).some(({ uses }) =>
          uses.some(({ receiver }) => NAMES.includes(receiver!)),
        );
    if (isUsed) return true;
  }
  return false;
}
