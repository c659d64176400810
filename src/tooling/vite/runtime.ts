import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { packageRoot } from '../../project/package-root.js';

/** Each entry of the runtime: as one file for development, and as the modules that a build picks from. */
const ENTRIES = new Map([
  ['zulc/runtime', ['runtime.js', 'index.js']],
  ['zulc/runtime/internal', ['internal.js', 'internal.js']],
  ['zulc/runtime/java', ['java.js', 'jdk/index.js']],
  ['zulc/testing', ['testing.js', 'testing.js']],
]);

const MODULES = normalizePath(join(packageRoot, 'dist/src/runtime/'));
const BUNDLE = normalizePath(join(packageRoot, 'dist/browser/'));

export function isOwnFile(id: string): boolean {
  return id.startsWith(normalizePath(join(packageRoot, 'dist/')));
}

/** The modules that `sideEffects` in package.json names. */
const WITH_EFFECTS = /^(?:index\.js|jdk\/index\.js|jdk\/session\/provide-revivers\.js|zk\/script-api\/)/;

export function isRuntimeModule(id: string): boolean {
  return id.startsWith(MODULES);
}

/** Whether a module is one of the runtime's few that do something when they are imported. */
export function hasEffects(id: string): boolean {
  return isRuntimeModule(id) && WITH_EFFECTS.test(id.slice(MODULES.length));
}

/** Makes every import of the runtime the copy that belongs to this compiler, so that there is never a second. */
export function runtimePlugin(): Plugin {
  return {
    name: 'zulc:runtime',
    enforce: 'pre',

    config: () => ({ optimizeDeps: { exclude: ['zulc', ...ENTRIES.keys()] } }),

    resolveId: {
      filter: { id: /^zulc\// },
      handler(id) {
        const [bundled, module] = ENTRIES.get(id) ?? [];
        if (!module) return null;
        const { mode, config } = this.environment;
        if (mode === 'dev' && config.consumer === 'client') return BUNDLE + bundled;
        return {
          id: MODULES + module,
          moduleSideEffects: id === 'zulc/runtime' || id === 'zulc/runtime/java',
        };
      },
    },

    // Without a map, Vite would make one that maps the file to itself, and is five times its size.
    load: {
      filter: { id: /\/dist\/browser\/[\w/-]+\.js$/ },
      handler: (id) =>
        id.startsWith(BUNDLE) ? { code: readFileSync(id, 'utf8'), map: { mappings: '' } } : null,
    },
  };
}
