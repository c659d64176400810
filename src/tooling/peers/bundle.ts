import { build, type Plugin } from 'esbuild';
import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageRoot } from '../../project/package-root.js';
import { findPackage, installCommand } from '../../project/peer-packages.js';

/** A module of `runtime/widgets/adapters/` with the packages that it imports. */
export interface Library {
  readonly code: string;
  /** What it fetches at run time, such as a worker: each file by its path from the library's folder. */
  readonly files: ReadonlyMap<string, string>;
}

export interface LibraryOptions {
  /** Where to look for packages first. */
  readonly root: string;
  /** An expression for the URL of the folder that has the library's files. */
  readonly folderUrl: string;
  readonly minify: boolean;
}

const ADAPTERS = join(packageRoot, 'dist/src/runtime/widgets/adapters');

/** Notes a file, or the files of a folder, to be served. Gives its path from the library's folder. */
function addFiles(files: Map<string, string>, path: string, source: string): string {
  if (statSync(source).isFile()) {
    // Many static hosts know no type for `.mjs`.
    const name = path.replace(/\.mjs$/, '.js');
    files.set(name, source);
    return name;
  }
  for (const entry of readdirSync(source, { withFileTypes: true }))
    if (entry.isFile() && !/\.map$|\.md$|^package\.json$/.test(entry.name))
      files.set(`${path}/${entry.name}`, join(source, entry.name));
  return `${path}/`;
}

/** Bundles a library as one ES module. If a package is missing, the module throws the install command. */
export async function bundleLibrary(name: string, options: LibraryOptions): Promise<Library> {
  const files = new Map<string, string>();
  const missing = new Set<string>();
  const peers: Plugin = {
    name: 'peers',
    setup(bundler) {
      bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, importer, kind }) => {
        if (dirname(importer) !== ADAPTERS) return undefined;
        const [, peer, inner, query] = /^((?:@[^/]+\/)?[^/?]+)([^?]*)\??(.*)$/.exec(path)!;
        const folder = findPackage(peer, options.root);
        if (!folder) {
          missing.add(peer);
          return { path, external: true };
        }
        if (!query) return bundler.resolve(path, { kind, resolveDir: dirname(folder) });
        return { path: peer + inner, namespace: query, pluginData: join(folder, inner) };
      });
      bundler.onLoad({ filter: /./, namespace: 'style' }, async ({ pluginData }) => {
        const { outputFiles } = await build({
          entryPoints: [pluginData as string],
          bundle: true,
          minify: true,
          write: false,
          logLevel: 'silent',
          loader: { '.gif': 'dataurl', '.png': 'dataurl', '.svg': 'dataurl' },
        });
        return { contents: outputFiles[0].text, loader: 'text' };
      });
      bundler.onLoad({ filter: /./, namespace: 'copy' }, ({ path, pluginData }) => {
        const copy = addFiles(files, path.replace('@', ''), pluginData as string);
        return { contents: `export default ${options.folderUrl} + ${JSON.stringify(copy)};` };
      });
    },
  };
  const { outputFiles } = await build({
    entryPoints: [join(ADAPTERS, `${name}.js`)],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2023',
    minify: options.minify,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [peers],
  });
  if (!missing.size) return { code: outputFiles[0].text, files };
  const message = `This component needs a library. Run: ${installCommand([...missing])}`;
  return { code: `throw new Error(${JSON.stringify(message)});\n`, files };
}
