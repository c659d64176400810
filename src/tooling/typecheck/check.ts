import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, parse, relative, resolve } from 'node:path';
import { Sources } from '../../analysis/sources.js';
import { compileForTypes } from '../../compile.js';
import { relativeSpecifier } from '../../codegen/module.js';
import type { Diagnostic } from '../../diagnostics/reporter.js';
import { packageRoot } from '../../project/package-root.js';
import { isFile, isInside, type Project } from '../../project/project.js';
import { importedJava, javaTypes } from './java-types.js';
import { linkAt, linksOf, type Link } from './positions.js';

const MESSAGE = /^(.+)\((\d+),(\d+)\): error TS\d+: (.*)$/gm;

function nearestConfig(folder: string): string | undefined {
  const path = join(folder, 'tsconfig.json');
  return isFile(path) ? path : folder === dirname(folder) ? undefined : nearestConfig(dirname(folder));
}

function runTsc(cwd: string, ...args: string[]): string {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  const { stdout, stderr, error } = spawnSync(process.execPath, [tsc, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (error || stderr) throw new Error(`TypeScript could not be run: ${error?.message ?? stderr}`);
  return stdout;
}

/** Strict settings, with the project's own `paths` and its choice about strictness if it has a tsconfig. */
function optionsFor(project: Project): object {
  const config = nearestConfig(project.root);
  const shown = config && runTsc(dirname(config), '--showConfig', '-p', config);
  type Own = { paths?: Record<string, string[]>; strict?: boolean };
  const own: Own = shown?.startsWith('{')
    ? ((JSON.parse(shown) as { compilerOptions?: Own }).compilerOptions ?? {})
    : {};
  const paths = Object.entries(own.paths ?? {}).map(([name, targets]) => [
    name,
    targets.map((target) => resolve(dirname(config!), target)),
  ]);
  const runtime = (path: string): string[] => [join(packageRoot, 'dist/src/runtime', path)];
  return {
    strict: own.strict ?? true,
    noEmit: true,
    target: 'esnext',
    module: 'preserve',
    types: [],
    skipLibCheck: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    noUncheckedSideEffectImports: false,
    paths: {
      ...Object.fromEntries(paths),
      'zulc/runtime': runtime('index.d.ts'),
      'zulc/runtime/internal': runtime('internal.d.ts'),
      'zulc/runtime/java': runtime('jdk/index.d.ts'),
      '*': [join(config ? dirname(config) : project.root, 'node_modules/*')],
    },
  };
}

/** Writes the types of imported Java into a folder that mirrors the disk, and gives the `rootDirs` that join the two. */
async function mirrorJava(sources: Sources, mirror: string): Promise<string[]> {
  const disk = parse(sources.project.root).root;
  const files = new Set(importedJava(sources));
  for (const file of files) {
    const { code, named } = await javaTypes(sources, file);
    const target = join(mirror, `${relative(disk, file)}.ts`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, code);
    for (const each of named) files.add(each);
  }
  return files.size ? [disk, mirror] : [];
}

/** TypeScript's errors in pages and in the classes that they use, at their places in those. */
export async function checkTypes(project: Project, pages: readonly string[]): Promise<Diagnostic[]> {
  const folder = mkdtempSync(join(tmpdir(), 'zulc-types-'));
  try {
    const sources = new Sources(project);
    const generated = new Map<string, { page: string; links: Link[] }>();
    for (const [index, page] of pages.entries()) {
      const target = join(folder, `page-${index}.ts`);
      const specifier = (file: string): string => relativeSpecifier(target, file);
      const { code, map } = await compileForTypes(sources, page, readFileSync(page), { specifier });
      writeFileSync(target, code);
      generated.set(target, { page, links: linksOf(map) });
    }
    const files = [...generated.keys(), join(packageRoot, 'client.d.ts')];
    const rootDirs = await mirrorJava(sources, join(folder, 'java'));
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions: { ...optionsFor(project), rootDirs }, files }),
    );

    return [...runTsc(folder, '--pretty', 'false').matchAll(MESSAGE)].flatMap(
      ([, path, line, column, message]): Diagnostic[] => {
        const file = resolve(folder, path);
        const source = generated.get(file);
        const common = { severity: 'error', code: 'type-error', message } as const;
        if (!source)
          return isInside(join(packageRoot, 'dist'), file)
            ? []
            : [{ file, line: Number(line), column: Number(column), ...common }];
        const link = linkAt(source.links, Number(line) - 1, Number(column) - 1);
        return [
          {
            file: link?.file ?? source.page,
            line: (link?.sourceLine ?? 0) + 1,
            column: (link?.sourceColumn ?? 0) + 1,
            ...common,
          },
        ];
      },
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
