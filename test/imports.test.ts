import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { nameOf, readModule, resolveImport, walk as walkTree } from '../src/project/script-modules.js';
import { walk } from '../src/project/walk.js';
import { PROJECT } from './cli.js';

/** Each may import only those before it. */
const PHASES = [
  'src/diagnostics/',
  'src/parser/',
  'src/el/',
  'src/project/',
  'src/java/',
  'src/analysis/',
  'src/link/',
  'src/codegen/',
  'src/compile.ts',
  'src/index.ts',
  'src/tooling/',
  'cli/',
];

/** The grammars and tables that the browser and the compiler must agree on. They touch no DOM and no state. */
const SHARED = /^src\/runtime\/(?:format\/|constraint\/parse-constraint|zk\/client-engine\/vocabulary)/;

const imports = ['src', 'cli']
  .flatMap((folder) => walk(join(PROJECT, folder), /(?<!\.test|\.suite|\.d)\.ts$/))
  .flatMap((file) => {
    const found = [];
    walkTree(readModule(file).program, ({ source, importKind, exportKind }) => {
      const specifier = source?.type === 'Literal' && nameOf(source);
      if (!specifier) return;
      const to = specifier.startsWith('.') ? relative(PROJECT, resolveImport(file, specifier)) : specifier;
      found.push({ from: relative(PROJECT, file), to, isType: [importKind, exportKind].includes('type') });
    });
    return found;
  });

const phaseOf = (path) => PHASES.findIndex((phase) => path.startsWith(phase));
const isRuntime = (path) => path.startsWith('src/runtime/');
const from = (folder) => imports.filter((each) => each.from.startsWith(folder));

test('every file of the compiler belongs to a phase, and every phase has files', () => {
  expect(imports.filter((each) => !isRuntime(each.from) && phaseOf(each.from) < 0)).toEqual([]);
  expect(PHASES.filter((phase) => !from(phase).length)).toEqual([]);
});

test('a phase imports only earlier ones', () => {
  expect(imports.filter((each) => !isRuntime(each.from) && phaseOf(each.to) > phaseOf(each.from))).toEqual(
    [],
  );
});

test('the runtime imports nothing of the compiler', () => {
  expect(from('src/runtime/').filter(({ to }) => phaseOf(to) >= 0)).toEqual([]);
});

test('the compiler takes only types and shared grammars from the runtime', () => {
  const taken = imports.filter((each) => !isRuntime(each.from) && isRuntime(each.to) && !each.isType);
  expect(taken.filter(({ to }) => !SHARED.test(to))).toEqual([]);
});

test('the printers report nothing, read no file and parse nothing', () => {
  const allowed =
    /^src\/(?:codegen\/|analysis\/tree\/|link\/module-scope|project\/entries)|^(?:magic-string|node:path)$/;
  expect(from('src/codegen/').filter(({ to, isType }) => !isType && !allowed.test(to))).toEqual([]);
  expect(from('src/codegen/').filter(({ to }) => to.includes('reporter'))).toEqual([]);
});

test('the Vite plugin does not import the site', () => {
  expect(from('src/tooling/vite/').filter(({ to }) => to.startsWith('src/tooling/site/'))).toEqual([]);
});
