import { Option, type Command } from 'commander';
import { compileReachable } from '../../src/compile.js';
import { Program } from '../../src/link/program.js';
import type { Diagnostic } from '../../src/diagnostics/reporter.js';
import { projectsFor, withProjectFlags, type ProjectFlags } from '../options.js';
import { conclude, count, distinct, printDiagnostics, shown } from '../report.js';

interface Flags extends ProjectFlags {
  types?: boolean;
  format: 'text' | 'json';
}

async function check(paths: string[], flags: Flags): Promise<void> {
  const diagnostics: Diagnostic[] = [];
  let checked = 0;
  for (const [project, pages] of projectsFor(paths, flags)) {
    for await (const [, unit] of compileReachable(new Program(project, () => pages), pages))
      diagnostics.push(...unit.diagnostics);
    if (flags.types) {
      const { checkTypes } = await import('../../src/tooling/typecheck/check.js');
      diagnostics.push(
        ...(await checkTypes(
          project,
          pages.filter(
            (page) => !diagnostics.some(({ file, severity }) => file === page && severity === 'error'),
          ),
        )),
      );
    }
    checked += pages.length;
  }
  const summary = conclude(diagnostics);
  if (flags.format === 'json')
    return console.log(
      JSON.stringify(
        distinct(diagnostics).map((each) => ({ ...each, file: shown(each.file) })),
        null,
        2,
      ),
    );
  printDiagnostics(diagnostics);
  console.log(`Checked ${count(checked, 'page')}: ${summary}.`);
}

export function addCheck(program: Command): void {
  withProjectFlags(program.command('check'))
    .description('report the mistakes in pages')
    .argument('<paths...>', 'pages or folders')
    .option('--types', 'also check expressions, bindings and TypeScript against their types')
    .addOption(new Option('--format <format>', 'how to print them').choices(['text', 'json']).default('text'))
    .action(check);
}
