import type { Command } from 'commander';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Reporter } from '../../src/diagnostics/reporter.js';
import type { Project } from '../../src/project/project.js';
import type { ReachedServices } from '../../src/tooling/services/reached.js';
import { pagesAt, projectFor, withProjectFlags, type ProjectFlags } from '../options.js';
import { conclude, count, printDiagnostics, printLayout, shown } from '../report.js';

interface Flags extends ProjectFlags {
  openapi?: string;
  spring?: string;
}

/** Writes the files that are not there yet, and says what the others lack. */
async function writeControllers(
  project: Project,
  reached: ReachedServices,
  folder: string,
  reporter: Reporter,
): Promise<string[]> {
  const { methodNameOf, packageFor, springSources } = await import('../../src/tooling/services/spring.js');
  const packageName = packageFor(reached);
  const target = join(resolve(folder), ...packageName.split('.'));
  mkdirSync(target, { recursive: true });
  return [...springSources(reached, packageName, project.services!.url, reporter)].map(
    ([name, { source, endpoints }]) => {
      const path = join(target, name);
      if (!existsSync(path)) {
        writeFileSync(path, source, { flag: 'wx' });
        return `Wrote ${shown(path)}`;
      }
      const text = readFileSync(path, 'utf8');
      const lacking = endpoints.map(methodNameOf).filter((method) => !text.includes(`"/${method}"`));
      const advice = `, which lacks ${lacking.join(', ')}: write into an empty folder, and copy from there`;
      return `Kept ${shown(path)}${lacking.length ? advice : ''}`;
    },
  );
}

async function services(path: string, flags: Flags): Promise<void> {
  const [{ reachedServices }, { warnOfHazards }, { openApiOf }] = await Promise.all([
    import('../../src/tooling/services/reached.js'),
    import('../../src/tooling/services/hazards.js'),
    import('../../src/tooling/services/openapi.js'),
  ]);
  const project = projectFor(path, { ...flags, services: flags.services ?? '/api' });
  printLayout(project);
  const reached = await reachedServices(project, pagesAt(path, project));
  const { endpoints } = reached;
  const reporter = new Reporter();
  const paths = [
    ...endpoints.map((endpoint) => endpoint.path),
    ...(reached.asksForUser ? ['CurrentUser/get'] : []),
  ];
  const lines = flags.openapi || flags.spring ? [] : [...paths];
  warnOfHazards(endpoints, reporter);
  if (flags.openapi) {
    const document = openApiOf(reached, basename(resolve(path)), project.services!.url);
    mkdirSync(dirname(resolve(flags.openapi)), { recursive: true });
    writeFileSync(flags.openapi, `${JSON.stringify(document, null, 2)}\n`);
    lines.push(`Wrote ${shown(resolve(flags.openapi))}`);
  }
  if (flags.spring && paths.length) {
    lines.push(...(await writeControllers(project, reached, flags.spring, reporter)));
    lines.push('Each endpoint answers 403 until you give it an access rule.');
  }
  // The pages' own warnings are for `zulc check`. Their errors matter here, since a call that is refused is not listed.
  const diagnostics = [
    ...reached.diagnostics.filter(({ severity }) => severity === 'error'),
    ...reporter.diagnostics,
  ];
  printDiagnostics(diagnostics);
  for (const line of lines) console.log(line);
  const services = new Set(endpoints.map(({ service }) => service)).size;
  console.log(
    `Pages reach ${count(endpoints.length, 'method')} of ${count(services, 'service')}: ${conclude(diagnostics)}.`,
  );
}

export function addServices(program: Command): void {
  withProjectFlags(program.command('services'))
    .description('list the methods of services that pages call, describe them, or write controllers for them')
    .argument('<project>', "the project's folder")
    .option('--openapi <file>', 'describe them as OpenAPI 3.1')
    .option(
      '--spring <folder>',
      'write Spring MVC controllers under this source folder; no file is overwritten',
    )
    .action(services);
}
