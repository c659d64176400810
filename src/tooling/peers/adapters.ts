import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseSync } from 'oxc-parser';
import { normalizePath } from 'vite';
import { packageRoot } from '../../project/package-root.js';

/** The folder of the runtime's modules that import the optional peers. Widgets reach them only by `import()`. */
export const ADAPTERS = normalizePath(join(packageRoot, 'dist/src/runtime/widgets/adapters'));

export function isAdapter(id: string | undefined): boolean {
  return id !== undefined && posix.dirname(normalizePath(id)) === ADAPTERS;
}

/** `quill/dist/quill.snow.css?style` as its package, the path within it, and its query. */
export function splitSpecifier(specifier: string): { peer: string; inner: string; query: string } {
  const [, peer, inner, query] = /^((?:@[^/]+\/)?[^/?]*)([^?]*)\??(.*)$/.exec(specifier)!;
  return { peer, inner, query };
}

/** The packages that an adapter imports. */
export function peersOf(adapter: string): string[] {
  const { staticImports, staticExports } = parseSync(adapter, readFileSync(adapter, 'utf8')).module;
  const specifiers = [...staticImports, ...staticExports.flatMap(({ entries }) => entries)].flatMap(
    ({ moduleRequest }) => moduleRequest?.value ?? [],
  );
  return [...new Set(specifiers.map((specifier) => splitSpecifier(specifier).peer))];
}
