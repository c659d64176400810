import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { analyse } from '../analysis/index.js';
import type { Diagnostic } from '../diagnostics/reporter.js';
import { link } from './index.js';
import type { Program } from './program.js';

const NEEDS_SERVER = ['java-needs-server', 'java-unknown-class', 'java-bean-needs-server', 'java-no-bean'];

/** The first thing that keeps a Java class, or one that it uses, on the server. `trial` is a program with no other entries. */
export async function whyServerOnly(trial: Program, path: string): Promise<Diagnostic | undefined> {
  const files = new Set([path]);
  for (const file of files) {
    if (!file.endsWith('.java')) continue;
    const { diagnostics, scope, needs } = await link(
      trial,
      await analyse(trial.sources, file, readFileSync(file)),
    );
    const found = diagnostics.find(({ code }) => NEEDS_SERVER.includes(code));
    if (found) return found;
    for (const imported of [...scope.imports.keys(), ...[...needs.beans.values()].map((bean) => bean.path)])
      if (isAbsolute(imported)) files.add(imported);
  }
  return undefined;
}
