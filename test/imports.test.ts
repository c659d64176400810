import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { walk } from '../src/project/walk.js';
import { PROJECT } from './cli.js';

/** Each folder with those that it must not import. */
const FORBIDDEN = {
  'src/runtime': /^cli|^src\/(?!runtime\/)/,
  'src/runtime/core': /^src\/runtime\/widgets/,
  'src/el': /^cli|^src\/(?!el\/|diagnostics\/)/,
  'src/parser': /^cli|^src\/(?!parser\/|diagnostics\/)/,
  'src/project': /^cli|^src\/(?:codegen|tooling)\//,
  'src/java': /^cli|^src\/(?:codegen|tooling)\//,
  'src/codegen': /^cli|^src\/tooling\//,
  'src/tooling/vite': /^cli|^src\/tooling\/site\//,
  'src/tooling/site': /^cli/,
};

test.each(Object.entries(FORBIDDEN))('imports from %s run one way', (folder, forbidden) => {
  const imports = walk(join(PROJECT, folder), /(?<!\.test|\.suite)\.ts$/).flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\(?\s*)'(\.[^']*)'/g)].map(([, target]) =>
      [file, join(dirname(file), target)].map((path) => relative(PROJECT, path)),
    ),
  );
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(([, target]) => forbidden.test(target))).toEqual([]);
});
