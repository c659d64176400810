import {
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  realpathSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isInside, PAGE_FILE, toPosix } from '../../project/project.js';
import { walk } from '../../project/walk.js';
import { type MigratedClass, migrateClasses } from './classes.js';
import { checkPages, type PageStatus } from './pages.js';
import { fullReport } from './report.js';

export interface Migration {
  readonly folder: string;
  readonly target: string;
  /** The name of the report in `target`. */
  readonly reportName: string;
  readonly classes: readonly MigratedClass[];
  readonly pages: readonly PageStatus[];
}

/** Why a migration did not start. Nothing has been written. */
export class MigrationRefused extends Error {}

const REPORT_FILE = 'MIGRATION.md';

/** What a Java build makes or tests with, which a site has no use for. */
const LEFT_BEHIND = /\.(class|jar|war)$|(^|\/)src\/test\/|(^|\/)(package|module)-info\.java$/;

const TSCONFIG = {
  compilerOptions: { strict: true, noEmit: true, target: 'es2023', module: 'preserve', skipLibCheck: true },
};

/** A path with its links followed, as far as it exists. */
function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

function isBuildOutput(folder: string, name: string): boolean {
  const [, module] = /^((?:.*\/)?)(?:target|build)\//.exec(name) ?? [];
  return (
    module !== undefined &&
    ['pom.xml', 'build.gradle', 'build.gradle.kts'].some((file) => existsSync(join(folder, module, file)))
  );
}

/** Copies a ZK project with its Java classes as TypeScript. It writes nothing if that would overwrite a file. */
export async function migrate(source: string, outDir: string): Promise<Migration> {
  const folder = realPath(resolve(source));
  const target = realPath(resolve(outDir));
  if (isInside(folder, target))
    throw new MigrationRefused('The output folder must lie outside the project, which is never changed.');
  const nameOf = (path: string): string => toPosix(relative(folder, path));
  const files = walk(folder, /./).filter(
    (path) => !LEFT_BEHIND.test(nameOf(path)) && !isBuildOutput(folder, nameOf(path)),
  );
  const isPorted = (path: string): boolean =>
    ['.ts', '.js'].some((ending) => existsSync(path.replace(/\.java$/, ending)));
  const classes = await migrateClasses(files.filter((path) => path.endsWith('.java') && !isPorted(path)));
  const reportName = existsSync(join(folder, REPORT_FILE)) ? `zulc-${REPORT_FILE}` : REPORT_FILE;
  const migration = {
    folder,
    target,
    reportName,
    classes,
    pages: await checkPages(
      folder,
      files.filter((path) => PAGE_FILE.test(path)),
    ),
  };

  // The source of a class that is not wholly translated stays beside its skeleton.
  const unfinished = new Set(classes.filter(({ problems }) => problems.length > 0).map(({ path }) => path));
  const copies = files.filter((path) => !path.endsWith('.java') || unfinished.has(path)).map(nameOf);
  const written = new Map(
    classes.flatMap(({ path, code }) =>
      code === undefined ? [] : [[nameOf(path).replace(/java$/, 'ts'), code] as const],
    ),
  );
  written.set(reportName, fullReport(migration));
  if (!copies.includes('tsconfig.json'))
    written.set('tsconfig.json', `${JSON.stringify(TSCONFIG, null, 2)}\n`);

  const names = [...copies, ...written.keys()];
  const isFolder = (path: string): boolean =>
    existsSync(path) ? statSync(path).isDirectory() : isFolder(dirname(path));
  const taken = names
    .map((name) => join(target, name))
    .find((path) => !isFolder(dirname(path)) || lstatSync(path, { throwIfNoEntry: false }));
  if (taken) throw new MigrationRefused(`Writing ${taken} would overwrite a file. Choose an empty folder.`);
  for (const name of names) mkdirSync(dirname(join(target, name)), { recursive: true });
  for (const name of copies) copyFileSync(join(folder, name), join(target, name), constants.COPYFILE_EXCL);
  for (const [name, text] of written) writeFileSync(join(target, name), text, { flag: 'wx' });
  return migration;
}
