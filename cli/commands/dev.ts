import { InvalidArgumentError, type Command } from 'commander';
import { relative, resolve } from 'node:path';
import { isInside, toPosix } from '../../src/project/project.js';
import { collectPairs, isFolder, projectFor, withProjectFlags, type ProjectFlags } from '../options.js';
import { printDiagnostics, printLayout, shown } from '../report.js';

interface Flags extends ProjectFlags {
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
  const server = await serve(project, {
    ...flags,
    onCompiled: (_, diagnostics) => printDiagnostics(diagnostics),
  });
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
    .action(dev);
}
