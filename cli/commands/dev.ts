import { InvalidArgumentError, type Command } from 'commander';
import { relative, resolve } from 'node:path';
import type { Diagnostic } from '../../src/diagnostics/reporter.js';
import { isInside, PAGE_FILE, toPosix } from '../../src/project/project.js';
import { collectPairs, isFolder, projectFor, withProjectFlags, type ProjectFlags } from '../options.js';
import { printDiagnostics, printLayout, shown } from '../report.js';
import { TypeWatcher } from '../type-watcher.js';

interface Flags extends ProjectFlags {
  types: boolean;
  port?: number;
  host?: string;
  proxy?: Record<string, string>;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(text);
}

async function dev(path: string, flags: Flags): Promise<void> {
  const project = projectFor(path, flags);
  printLayout(project);
  const { serve } = await import('../../src/tooling/site/serve.js');
  const { TYPE_ERRORS, typeErrorsByPage } = await import('../../src/tooling/vite/overlay.js');
  let printed = '[]';
  const showTypeErrors = (errors: Diagnostic[]): void => {
    server.ws.send(TYPE_ERRORS, typeErrorsByPage(project, errors));
    if (JSON.stringify(errors) !== printed) printDiagnostics(errors);
    printed = JSON.stringify(errors);
  };
  const types = flags.types
    ? new TypeWatcher({ path, flags: { ...flags, root: project.root } }, showTypeErrors)
    : undefined;
  const server = await serve(project, {
    ...flags,
    onCompiled(file, diagnostics) {
      printDiagnostics(diagnostics);
      if (PAGE_FILE.test(file))
        types?.notePage(
          file,
          diagnostics.every(({ severity }) => severity !== 'error'),
        );
    },
  });
  server.watcher.on('change', (file) => /\.[mc]?[jt]s$/.test(file) && types?.checkSoon());
  server.ws.on('connection', () => types?.checkSoon());
  const inRoot = isInside(project.root, resolve(path)) ? toPosix(relative(project.root, path)) : '';
  const [base] = [...server.resolvedUrls!.local, ...server.resolvedUrls!.network];
  console.log(
    `Serving ${shown(project.root)} at ${base}${encodeURI(inRoot)}${inRoot && isFolder(path) ? '/' : ''}`,
  );
}

export function addDev(program: Command): void {
  withProjectFlags(program.command('dev'))
    .description('serve pages with hot reload')
    .argument('[path]', 'a page or a folder', '.')
    .option('--port <number>', 'the port (default: 5173, or the next that is free)', parsePort)
    .option('--host <address>', 'the address to listen on (default: loopback)')
    .option('--proxy <path=url>', 'pass requests under a path on to a back end', collectPairs)
    .option('--no-types', 'do not check the types of open pages')
    .action(dev);
}
