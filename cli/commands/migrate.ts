import type { Command } from 'commander';
import { join } from 'node:path';
import { isFolder, UsageError } from '../options.js';
import { shown } from '../report.js';

async function run(project: string, { outDir }: { outDir: string }): Promise<void> {
  if (!isFolder(project)) throw new UsageError(`"${project}" is not a folder.`);
  const { migrate, MigrationRefused } = await import('../../src/tooling/migrate/migrate.js');
  const { nextSteps, pageLines, summary } = await import('../../src/tooling/migrate/report.js');
  const migration = await migrate(project, outDir).catch((error: unknown) => {
    throw error instanceof MigrationRefused ? new UsageError(error.message) : error;
  });
  for (const line of [...pageLines(migration), ...nextSteps(migration)]) console.log(line);
  console.log(
    `\n${summary(migration)}\nThe full report is ${shown(join(migration.target, migration.reportName))}.`,
  );
  // Work that is left to do is what the report is for; only Java that cannot be read is an error.
  if (migration.classes.some(({ code }) => code === undefined)) process.exitCode = 1;
}

export function addMigrate(program: Command): void {
  program
    .command('migrate')
    .description('copy a ZK project, with its Java classes as TypeScript')
    .argument('<project>', "the project's folder")
    .requiredOption('--out-dir <folder>', 'where to write the copy')
    .action(run);
}
