import { execFileSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Reporter } from '../diagnostics/reporter.js';
import { classModule } from '../tooling/migrate/class-module.js';
import { packageRoot } from '../project/package-root.js';
import { translateClass } from './index.js';

// Beside each program is what a JDK prints for it, in UTC and in English: `java Numbers.java > Numbers.out`.
// Those in `libraries` need the jars that they import on the class path.
const PROGRAMS = join(import.meta.dirname, 'programs');
const files = readdirSync(PROGRAMS, { recursive: true }).filter(
  (path) => path.endsWith('.java') && !path.endsWith('Remote.java'),
);
const names = readdirSync(PROGRAMS, { recursive: true }).flatMap(
  (path) => /^(.*)\.out$/.exec(path)?.[1] ?? [],
);

/** The programs in `waiting` call `Remote`, which answers with promises here and at once for a JDK. */
const REMOTE = join('waiting', 'Remote.ts');
const remembered = new Map();
const surroundings = {
  filesNaming: (word) =>
    files
      .filter((path) => path.startsWith('waiting'))
      .map((path) => join(PROGRAMS, path))
      .filter((path) => word.test(readFileSync(path, 'utf8'))),
  hasAsyncClasses: () => true,
  remember: (key, compute) => (remembered.has(key) ? remembered : remembered.set(key, compute())).get(key),
};

function findClass(name) {
  if (name === 'Remote') return { path: join(PROGRAMS, REMOTE), exported: name };
  const path = join('language', `${name.replaceAll('.', '/')}.java`);
  return files.includes(path) ? { path: join(PROGRAMS, path), exported: name.split('.').at(-1) } : undefined;
}

/** Runs all programs in one process, and gives what each printed. */
function runAll(folder) {
  const runs = names.map(
    (name) =>
      `await run(${JSON.stringify(name)}, () => require(${JSON.stringify(`./${name}.ts`)}).${basename(name)});`,
  );
  const contents = `
    const printed = {};
    async function run(name, load) {
      printed[name] = '';
      console.log = (lines) => (printed[name] += lines + '\\n');
      try { await load().main([]); } catch (error) { console.log(error.stack); }
    }
    (async () => { ${runs.join('\n')} process.stdout.write(JSON.stringify(printed)); })();`;
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    write: false,
    target: 'es2022',
    // Of the runtime, the programs use only its formats. The rest needs the Vite plugin.
    alias: {
      'zulc/runtime': join(packageRoot, 'dist/src/runtime/format/index.js'),
      'zulc/runtime/java': join(packageRoot, 'dist/src/runtime/jdk/index.js'),
    },
  }).outputFiles;
  const env = { LANG: 'en_US', TZ: 'UTC' };
  return JSON.parse(execFileSync(process.execPath, { input: bundle.text, encoding: 'utf8', env }));
}

describe.each([
  ['to run', (file, host) => translateClass(file, { ...host, importType: undefined })],
  ['to keep', translateClass],
])('Java translated %s', (_, write) => {
  const folder = process.env.KEEP ?? mkdtempSync(join(tmpdir(), 'zulc-java-'));
  const reporter = new Reporter();
  let printed;

  beforeAll(async () => {
    mkdirSync(join(folder, 'node_modules'), { recursive: true });
    rmSync(join(folder, 'node_modules/zulc'), { force: true });
    symlinkSync(packageRoot, join(folder, 'node_modules/zulc'), 'junction');
    for (const path of files) {
      const options = { reporter, findClass, write, ...(path.startsWith('waiting') && { surroundings }) };
      const code = await classModule(join(PROGRAMS, path), options);
      mkdirSync(join(folder, path, '..'), { recursive: true });
      writeFileSync(join(folder, path.replace('.java', '.ts')), code);
    }
    copyFileSync(join(PROGRAMS, REMOTE), join(folder, REMOTE));
    printed = runAll(folder);
  });
  afterAll(() => process.env.KEEP || rmSync(folder, { recursive: true }));

  test('draws no diagnostic', () => expect(reporter.diagnostics).toEqual([]));

  test.each(names)('prints what the JDK does: %s', (name) => {
    expect(printed[name]).toBe(readFileSync(join(PROGRAMS, `${name}.out`), 'utf8'));
  });

  test.runIf(write === translateClass)('passes tsc --strict', () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2023',
      module: 'preserve',
      skipLibCheck: true,
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const tsc = join(packageRoot, 'node_modules/typescript/bin/tsc');
    expect(spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })).toMatchObject({
      stdout: '',
      status: 0,
    });
  });
});
