import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageRoot } from './package-root.js';

function findAbove(folder: string, name: string): string | undefined {
  const candidate = join(folder, 'node_modules', name);
  if (existsSync(join(candidate, 'package.json'))) return candidate;
  return dirname(folder) === folder ? undefined : findAbove(dirname(folder), name);
}

/** The folder of an optional peer: the project's own copy, else the one beside zulc. */
export function findPackage(name: string, root: string): string | undefined {
  return findAbove(root, name) ?? findAbove(packageRoot, name);
}

/** The command that installs optional peers, in the versions that the runtime is written for. */
export function installCommand(names: readonly string[]): string {
  const { peerDependencies } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as {
    peerDependencies: Record<string, string>;
  };
  const line = (name: string): string => /^\^(0\.\d+|\d+)/.exec(peerDependencies[name])?.[1] ?? 'latest';
  return `npm install ${names.map((name) => `${name}@${line(name)}`).join(' ')}`;
}
