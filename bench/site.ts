import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const SCRATCH = mkdtempSync(join(tmpdir(), 'zulc-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

/** A folder that is removed when the benchmark ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(SCRATCH, 'run-'));
}

/** Runs `task` with the URL of a `zulc dev` that serves `root`. */
export async function withDevServer(
  root: string,
  task: (url: string) => Promise<void>,
  ...flags: string[]
): Promise<void> {
  const server = spawn(
    process.execPath,
    [inProject('dist/cli/main.js'), 'dev', root, '--port', '0', ...flags],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  try {
    const url = await new Promise<string>((resolve, reject) => {
      server.stdout.on('data', (text) => /http:\S+/.exec(String(text))?.forEach((found) => resolve(found)));
      server.on('exit', () => reject(new Error(`zulc dev did not start in ${root}.`)));
    });
    await task(url);
  } finally {
    server.kill();
  }
}

/** Runs the CLI, and gives what it printed. */
export function zulc(...args: string[]): string {
  return execFileSync(process.execPath, [inProject('dist/cli/main.js'), ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
}
