import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';
import { findPackage, installCommand } from '../../project/peer-packages.js';
import { isAdapter, peersOf, splitSpecifier } from './adapters.js';
import { copyOf, sheetText, type Copy } from './package-files.js';

const PACKAGE_FILE = '\0zulc-package-file:';

export interface PeersOptions {
  /** Where to look for packages first. */
  readonly root: () => string;
  /** The packages that the application uses. By default, all. */
  readonly used?: (bundler: Rolldown.PluginContext) => Promise<ReadonlySet<string>>;
  /** An expression for the URL that a library's copied files are found from. By default, that of its chunk. */
  readonly baseUrl?: string;
}

const failing = (message: string): string => `throw new Error(${JSON.stringify(message)});`;

/** Lets a build make a chunk of each adapter with its library. One whose package is missing says what to install. */
export function peersPlugin({ root, used, baseUrl = 'import.meta.url' }: PeersOptions): Plugin {
  const copies = new Map<string, Copy>();
  let usedPeers: Promise<ReadonlySet<string>> | undefined;
  return {
    name: 'zulc:peers',
    enforce: 'pre',
    apply: 'build',

    buildStart() {
      usedPeers = undefined;
    },

    resolveId: {
      filter: { id: /^[@a-z]/ },
      handler(specifier, importer) {
        if (!isAdapter(importer)) return null;
        const { peer, query } = splitSpecifier(specifier);
        // The ending keeps Vite from taking the module for a style sheet.
        if (query) return `${PACKAGE_FILE}${specifier.replace('?', '/')}.js`;
        return this.resolve(specifier, normalizePath(join(findPackage(peer, root())!, 'package.json')));
      },
    },

    load: {
      filter: { id: /\/adapters\/|zulc-package-file:/ },
      async handler(id) {
        if (isAdapter(id)) {
          const peers = peersOf(id);
          const wanted = await (usedPeers ??= used?.(this));
          if (wanted && !peers.some((peer) => wanted.has(peer)))
            return failing(`This build left out ${peers.join(', ')}, since no module imports its component.`);
          const missing = peers.filter((peer) => !findPackage(peer, root()));
          if (missing.length)
            return failing(`This component needs a library. Run: ${installCommand(missing)}`);
          // An adapter may set its library up, which the rest of the runtime never does on import.
          return { code: readFileSync(id, 'utf8'), moduleSideEffects: true };
        }
        if (!id.startsWith(PACKAGE_FILE)) return null;
        const { peer, inner } = splitSpecifier(posix.dirname(id.slice(PACKAGE_FILE.length)));
        const folder = findPackage(peer, root())!;
        if (id.endsWith('/style.js'))
          return `export default ${JSON.stringify(sheetText(join(folder, inner)))};`;
        const copy = copyOf(folder, inner);
        copies.set(id, copy);
        return `const path = ${JSON.stringify(copy.path)};\nexport default new URL(path, ${baseUrl}).href;`;
      },
    },

    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle).filter((file) => file.type === 'chunk')) {
        for (const [path, file] of chunk.moduleIds.flatMap((id) => [...(copies.get(id)?.files ?? [])])) {
          const fileName = posix.join(posix.dirname(chunk.fileName), path);
          this.emitFile({ type: 'asset', fileName, source: readFileSync(file) });
        }
      }
    },
  };
}
