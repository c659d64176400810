import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isBuildOutput } from './build-output.js';

/**
 * The files below `folder` whose names match, sorted. Dot-files, `node_modules`, build output, links that lead out
 * and folders with a file `.zulcignore` are skipped.
 */
export function walk(folder: string, pattern: RegExp): string[] {
  const files: string[] = [];
  if (!existsSync(folder)) return files;
  const inside = realpathSync(folder) + sep;
  const visit = (current: string): void => {
    for (const entry of readdirSync(current, { withFileTypes: true })) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(current, entry.name);
      if (entry.isDirectory()) {
        if (!isBuildOutput(path) && !existsSync(join(path, '.zulcignore'))) visit(path);
      } else if (pattern.test(entry.name) && (entry.isFile() || isLinkToFile(path, inside))) files.push(path);
    }
  };
  visit(folder);
  return files.sort();
}

function isLinkToFile(path: string, inside: string): boolean {
  return existsSync(path) && statSync(path).isFile() && realpathSync(path).startsWith(inside);
}
