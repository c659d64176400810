import { Option, type Command } from 'commander';
import type { Diagnostic } from '../../src/diagnostics/reporter.js';
import { blockersByPage, checkProject, workListLines } from '../../src/tooling/work-list.js';
import { projectsFor, withProjectFlags, type ProjectFlags } from '../options.js';
import { conclude, count, distinct, printDiagnostics, printLayout, shown } from '../report.js';

interface Flags extends ProjectFlags {
  types?: boolean;
  format: 'text' | 'json';
}

async function check(paths: string[], flags: Flags): Promise<void> {
  const diagnostics: Diagnostic[] = [];
  const pagesByFile = new Map<string, readonly string[]>();
  let total = 0;
  for (const [project, pages] of projectsFor(paths, flags)) {
    if (flags.format === 'text') printLayout(project);
    const checked = await checkProject(project, pages);
    diagnostics.push(...checked.diagnostics);
    if (flags.types) {
      const { checkTypes } = await import('../../src/tooling/typecheck/check.js');
      const isSound = (page: string): boolean =>
        !diagnostics.some(({ file, severity }) => file === page && severity === 'error');
      diagnostics.push(...(await checkTypes(project, pages.filter(isSound))));
    }
    for (const file of new Set(diagnostics.map((each) => each.file)))
      pagesByFile.set(file, [...new Set([...(pagesByFile.get(file) ?? []), ...checked.pagesReaching(file)])]);
    total += pages.length;
  }
  const summary = conclude(diagnostics);
  if (flags.format === 'json') {
    const shownAll = distinct(diagnostics).map((each) => ({
      ...each,
      file: shown(each.file),
      pages: pagesByFile.get(each.file)!.map(shown),
    }));
    return console.log(JSON.stringify(shownAll, null, 2));
  }
  printDiagnostics(diagnostics);
  console.log(`Checked ${count(total, 'page')}: ${summary}.`);
  const blockers = blockersByPage(diagnostics, (file) => pagesByFile.get(file)!);
  for (const line of workListLines(total, blockers, shown)) console.log(line);
}

export function addCheck(program: Command): void {
  withProjectFlags(program.command('check'))
    .description('report the mistakes in pages, and what to mend first')
    .argument('<paths...>', "pages, folders, or a project's top folder")
    .option('--types', 'also check expressions, bindings and TypeScript against their types')
    .addOption(new Option('--format <format>', 'how to print them').choices(['text', 'json']).default('text'))
    .action(check);
}
