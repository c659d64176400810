import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import { PROJECT } from './cli.js';

const RUNTIME = join(PROJECT, 'src/runtime');

/** Each folder may import only those before it. */
const LAYERS =
  'vendor core format messages floating constraint model theme widgets page bind zk jdk dev'.split(' ');

/** What a file imports or exports from, types and `import()` included, as paths from the runtime's folder. */
function importsOf(file) {
  const text = readFileSync(join(RUNTIME, file), 'utf8');
  const { module } = parseSync(file, text);
  return [
    ...module.staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...module.staticExports.flatMap(({ entries }) =>
      entries.flatMap((each) => each.moduleRequest?.value ?? []),
    ),
    ...module.dynamicImports.map(({ moduleRequest }) =>
      text.slice(moduleRequest.start + 1, moduleRequest.end - 1),
    ),
  ]
    .filter((target) => target.startsWith('.'))
    .map((target) => relative(RUNTIME, join(RUNTIME, dirname(file), target)));
}

test('every folder of the runtime is a layer', () => {
  const folders = readdirSync(RUNTIME, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual(LAYERS.toSorted());
});

test.each(LAYERS.slice(1))('%s imports only the layers before it', (layer) => {
  const allowed = LAYERS.slice(0, LAYERS.indexOf(layer) + 1);
  const imports = readdirSync(join(RUNTIME, layer), { recursive: true })
    .filter((path) => /(?<!\.test|\.suite)\.ts$/.test(path))
    .flatMap((path) => importsOf(join(layer, path)).map((target) => [join(layer, path), target]));
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(([, target]) => !allowed.includes(target.split(sep)[0]))).toEqual([]);
});
