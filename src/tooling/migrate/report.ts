import { relative } from 'node:path';
import type { Diagnostic } from '../../diagnostics/reporter.js';
import { toPosix } from '../../project/project.js';
import { workListLines } from '../work-list.js';
import type { Migration } from './migrate.js';
import type { PageStatus } from './pages.js';

function nameIn({ folder }: Migration, path: string): string {
  return toPosix(relative(folder, path));
}

function problemLine(migration: Migration, { file, line, column, message }: Diagnostic): string {
  return `${nameIn(migration, file)}:${line}:${column}: ${message.replace(/ Replace the class .*/, '')}`;
}

/** The first problem of each file that blocks a page. */
function causes(migration: Migration, { blockers }: PageStatus): string[] {
  return blockers
    .filter(({ file }, at) => blockers.findIndex((other) => other.file === file) === at)
    .map((one) => problemLine(migration, one));
}

export function summary({ classes, pages }: Migration): string {
  const ready = pages.filter(({ blockers }) => blockers.length === 0).length;
  const whole = classes.filter(({ problems }) => problems.length === 0).length;
  return `${ready} of ${pages.length} pages are ready. ${whole} of ${classes.length} classes are wholly translated.`;
}

/** A line for each page, followed by what blocks it. */
export function pageLines(migration: Migration): string[] {
  return migration.pages.flatMap((page) => {
    const all = causes(migration, page);
    const shown = all.length > 3 ? [...all.slice(0, 2), `and ${all.length - 2} more files`] : all;
    return [
      `${all.length > 0 ? 'blocked' : 'ready  '} ${nameIn(migration, page.path)}`,
      ...shown.map((cause) => `          ${cause}`),
    ];
  });
}

/** The report that is written beside the migrated project. */
export function fullReport(migration: Migration): string {
  const { classes, pages } = migration;
  const blocked = (path: string): number =>
    pages.filter(({ blockers }) => blockers.some(({ file }) => file === path)).length;
  const unfinished = classes
    .filter(({ problems }) => problems.length > 0)
    .map((one) => ({ ...one, count: blocked(one.path) }))
    .sort((left, right) => right.count - left.count);
  const classLines = unfinished.flatMap(({ path, problems, count }) => [
    `- \`${nameIn(migration, path)}\` (pages that wait for it: ${count})`,
    ...problems.map((problem) => `  - ${problemLine(migration, problem)}`),
  ]);
  const lines = pages.flatMap((page) => [
    `- \`${nameIn(migration, page.path)}\`: ${page.blockers.length > 0 ? 'blocked' : 'ready'}`,
    ...causes(migration, page).map((cause) => `  - ${cause}`),
  ]);
  const advice =
    'Each has a `.ts` skeleton beside it, in which every gap calls `notPorted`. Fill the gaps, then delete the `.java` file.';
  const classSection = unfinished.length > 0 ? ['## Classes to finish', advice, classLines.join('\n')] : [];
  return `${['# Migration to zulc', summary(migration), ...classSection, '## Pages', lines.join('\n')].join('\n\n')}\n`;
}

/** What to do first for the pages that are not ready. */
export function nextSteps(migration: Migration): string[] {
  const blocked = migration.pages.filter(({ blockers }) => blockers.length);
  const files = new Map(
    blocked.map(({ path, blockers }) => [path, new Set(blockers.map(({ file }) => file))]),
  );
  return workListLines(migration.pages.length, files, (file) => nameIn(migration, file)).slice(1);
}
