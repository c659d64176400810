import {
  copyFileSync,
  existsSync,
  lstatSync,
  realpathSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFile, isInside } from '../../project/project.js';

/** Lists what a build wrote, so that the next one can remove what is out of date, and nothing else. */
export const MANIFEST = '.zulc-files.json';

/** A file of the site: its content, or the file to copy. */
export type Output = { readonly content: string | Uint8Array } | { readonly copyOf: string };

interface Manifest {
  /** All that builds wrote and that is still there. */
  readonly files: string[];
  /** Those among them that the bundler made in the last build, and in the one before it. */
  readonly chunks: string[];
  readonly kept: string[];
}

/** The first release did not list its chunks. */
const CHUNK = /^assets\/.*-[\w-]{8}(?:\/index)?\.js$/;

function readManifest(folder: string): Manifest {
  const paths = (list: unknown[]): string[] => list.filter((path) => typeof path === 'string');
  try {
    const stored = JSON.parse(readFileSync(join(folder, MANIFEST), 'utf8')) as Pick<Manifest, 'files'> &
      Partial<Manifest>;
    const files = paths(stored.files);
    return {
      files,
      chunks: paths(stored.chunks ?? files.filter((path) => CHUNK.test(path))),
      kept: paths(stored.kept ?? []),
    };
  } catch {
    return { files: [], chunks: [], kept: [] };
  }
}

/** Tabs that are open still ask for the previous build's chunks, so those stay until a build replaces chunks again. */
function nextManifest(before: Manifest, files: ReadonlyMap<string, Output>): Manifest {
  const chunks = [...files].filter(
    ([path, output]) => path.startsWith('assets/') && !path.endsWith('.html') && 'content' in output,
  );
  const isGone = (path: string): boolean => !files.has(path);
  const kept = (before.chunks.some(isGone) ? before.chunks : before.kept).filter(isGone);
  return { files: [...files.keys(), ...kept], chunks: chunks.map(([path]) => path), kept };
}

/** Where a path leads when links are followed. It need not exist yet. */
export function realPlace(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPlace(dirname(path)), basename(path));
}

/** A build would replace files of the project that no build wrote. */
export class OverwriteError extends Error {
  constructor(readonly files: readonly string[]) {
    super(`The build would overwrite ${files.join(', ')}.`);
  }
}

/** Throws if writing `paths` into `folder` would replace a file in one of the project's `own` folders. */
export function refuseToOverwrite(folder: string, paths: Iterable<string>, own: readonly string[]): void {
  const written = new Set(readManifest(folder).files);
  const ownPlaces = own.map(realPlace);
  const inTheWay = [...paths]
    .filter((path) => !written.has(path))
    .map((path) => join(folder, path))
    .filter((target) => lstatSync(target, { throwIfNoEntry: false }))
    .filter((target) => ownPlaces.some((place) => isInside(place, realPlace(dirname(target)))));
  if (inTheWay.length) throw new OverwriteError(inTheWay);
}

/** Writes a site. All files are written beside their places first, so a failure leaves the previous site whole. */
export function writeSite(folder: string, files: ReadonlyMap<string, Output>): void {
  const before = readManifest(folder);
  const next = nextManifest(before, files);
  const remaining = new Set(next.files);
  const stale = before.files.filter((path) => !remaining.has(path));
  const manifest = { content: JSON.stringify({ format: 1, ...next }) };
  const staged: string[] = [];
  try {
    for (const [path, output] of [...files, [MANIFEST, manifest] as const]) {
      const target = join(folder, path);
      mkdirSync(dirname(target), { recursive: true });
      staged.push(target);
      if ('content' in output) writeFileSync(`${target}.zulc-new`, output.content);
      else copyFileSync(output.copyOf, `${target}.zulc-new`);
    }
    for (const target of staged) renameSync(`${target}.zulc-new`, target);
  } finally {
    for (const target of staged) rmSync(`${target}.zulc-new`, { force: true });
  }
  for (const target of stale.map((path) => join(folder, path))) {
    if (isInside(folder, target) && isFile(target)) rmSync(target);
  }
}
