import { posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import type { Rolldown } from 'vite';
import { hasEffects, isRuntimeModule } from '../vite/runtime.js';
import { groupChunks } from './chunk-groups.js';
import { START } from './entries.js';

const HELPERS = ['\0vite/preload-helper', '\0rolldown/runtime'];

/** A script of a built site. */
export interface Script {
  readonly fileName: string;
  readonly code: string;
  /** The scripts and style sheets that it needs at once. */
  readonly imports: readonly string[];
  readonly moduleIds: readonly string[];
}

/** Every page runs `START` first, so it may be anywhere. So may the bundler's helpers. */
const isShared = (id: string): boolean =>
  isRuntimeModule(id) || id === START || HELPERS.some((helper) => id.startsWith(helper));

const plainName = (name: string): string => name.replace(/~\d+$/, '').replace(/[^\w-]/g, '_');

/**
 * Bundles a site's chunks again, into fewer and minified ones. Only the first bundling shows what each page needs,
 * since a page imports the runtime through one module that names all of it.
 */
export async function regroup(given: readonly Rolldown.OutputChunk[]): Promise<Script[]> {
  const chunks = new Map(given.map((chunk) => [chunk.fileName, chunk]));
  const entries = given.filter(({ isEntry }) => isEntry);
  const groups = groupChunks(
    given.map(({ fileName, code, imports, moduleIds }) => {
      const isRuntime = moduleIds.every(isShared);
      const size = isRuntime ? gzipSync(code).length : 0;
      return { name: fileName, imports, isRuntime, hasEffects: moduleIds.some(hasEffects), size };
    }),
    entries.map(({ fileName }) => fileName),
  );
  const groupOf = new Map(groups.flatMap((names, index) => names.map((name) => [name, `runtime~${index}`])));
  const bundle = await rolldown({
    input: Object.fromEntries(entries.map(({ name, fileName }) => [name, fileName])),
    logLevel: 'silent',
    preserveEntrySignatures: false,
    transform: { target: 'es2023' },
    plugins: [
      {
        name: 'zulc:chunks',
        resolveId(specifier, importer) {
          const id = importer ? posix.join(posix.dirname(importer), specifier) : specifier;
          return chunks.has(id) ? id : { id: specifier, external: true };
        },
        load: (id) => chunks.get(id)?.code,
      },
    ],
  });
  try {
    const { output } = await bundle.generate({
      minify: true,
      entryFileNames: ({ name }) => `assets/${plainName(name)}-[hash].js`,
      chunkFileNames: ({ name, moduleIds }) =>
        `assets/${plainName(name.includes('~') ? name : (chunks.get(moduleIds.at(-1)!)?.name ?? name))}-[hash].js`,
      codeSplitting: {
        groups: [
          { debugName: 'runtime', name: (id) => groupOf.get(id), includeDependenciesRecursively: false },
        ],
      },
    });
    return output
      .filter((file) => file.type === 'chunk')
      .map(({ fileName, code, imports, moduleIds, facadeModuleId }) => {
        const parts = [...new Set([...moduleIds, facadeModuleId])].flatMap((id) => chunks.get(id!) ?? []);
        const sheets = parts.flatMap((part) => [...(part.viteMetadata?.importedCss ?? [])]);
        return {
          fileName,
          code,
          imports: [...imports, ...sheets],
          moduleIds: parts.flatMap((part) => part.moduleIds),
        };
      });
  } finally {
    await bundle.close();
  }
}
