import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

export const PAGE_FILE = /\.(zul|zhtml)$/i;

export function isFile(path: string): boolean {
  return !path.includes('\0') && existsSync(path) && statSync(path).isFile();
}

export function isInside(folder: string, path: string): boolean {
  const rest = relative(folder, path);
  return rest !== '..' && !rest.startsWith(`..${sep}`) && !isAbsolute(rest);
}

export function toPosix(path: string): string {
  return path.split(sep).join('/');
}

/** The nearest folder, from `folder` outwards, that holds `WEB-INF`; else `folder`. */
export function findWebRoot(folder: string): string {
  for (let outer = resolve(folder); ; outer = dirname(outer)) {
    if (existsSync(join(outer, 'WEB-INF'))) return outer;
    if (outer === dirname(outer)) return resolve(folder);
  }
}
