// The steps of `npm run build` that follow tsc.
import { transformSync } from 'esbuild';
import {
  chmodSync,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build, type ChunkingContext } from 'rolldown';
import { writeIcons } from './write-icons.js';
import { writeManual } from './write-manual.js';

const RUNTIME = 'dist/src/runtime';
const LIBRARY = /^[./]+\/(adapters\/[\w-]+\.js)$/;

/** Style sheets become modules, so that a widget brings its CSS with or without a bundler. */
function writeStyleModules(): void {
  const sheets = readdirSync('src/runtime', { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.css'),
  );
  for (const sheet of sheets) {
    const source = readFileSync(join('src/runtime', sheet), 'utf8');
    const { code } = transformSync(source, { loader: 'css', minify: true, sourcefile: sheet });
    const target = join(RUNTIME, `${sheet}.js`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, `export default ${JSON.stringify(code.trim())};\n`);
  }
}

/** These get security fixes, so a bundler takes them from the project's own installation, which a user can update. */
const UPDATABLE = ['dompurify', 'jquery'];

/** The runtime's other small libraries are copied in. */
async function bundleVendors(): Promise<void> {
  for (const file of readdirSync('src/runtime/vendor')) {
    if (UPDATABLE.includes(file.replace('.ts', ''))) continue;
    const output = { file: join(RUNTIME, 'vendor', file.replace(/ts$/, 'js')) };
    await build({ input: join('src/runtime/vendor', file), output });
  }
}

/** Puts all that every page imports in one file, which the parts that load later would otherwise cut into twenty. */
function sharedFiles(): (id: string, context: ChunkingContext) => string | undefined {
  const importedBy = (entry: string, context: ChunkingContext): Set<string> => {
    const found = new Set([resolve(RUNTIME, entry)]);
    for (const id of found)
      for (const other of context.getModuleInfo(id)?.importedIds ?? []) found.add(other);
    found.delete(resolve(RUNTIME, entry));
    return found;
  };
  let pages: Set<string> | undefined;
  return (id, context) => ((pages ??= importedBy('internal.js', context)).has(id) ? 'pages' : undefined);
}

/** The whole runtime in a few files, for development servers and plain script tags. */
async function bundleForBrowsers(): Promise<void> {
  const entries = {
    runtime: 'index.js',
    internal: 'internal.js',
    java: 'jdk/index.js',
    testing: 'testing.js',
  };
  const present = Object.entries(entries).filter(([, path]) => existsSync(join(RUNTIME, path)));
  rmSync('dist/browser', { recursive: true, force: true });
  await build({
    input: Object.fromEntries(present.map(([name, path]) => [name, join(RUNTIME, path)])),
    external: (id) => /^[@a-z]/.test(id) && !id.startsWith('dist') && !UPDATABLE.includes(id),
    // The Vite plugin bundles these on demand, with the packages that the project has.
    plugins: [
      {
        name: 'libraries',
        resolveId: (id) => (LIBRARY.test(id) ? { id: id.replace(LIBRARY, 'zulc:$1'), external: true } : null),
      },
    ],
    checks: { ineffectiveDynamicImport: false },
    output: {
      dir: 'dist/browser',
      chunkFileNames: 'parts/[name].js',
      codeSplitting: { groups: [{ name: sharedFiles(), debugName: 'pages' }] },
    },
  });
}

mkdirSync('dist/data', { recursive: true });
writeStyleModules();
writeIcons('dist/data/icons.json', join(RUNTIME, 'widgets/icons'));
await bundleVendors();
// Both users' type checks and the Java translator read these, and js-joda is no dependency of the package.
copyFileSync('node_modules/@js-joda/core/typings/js-joda.d.ts', join(RUNTIME, 'vendor/js-joda.d.ts'));
await bundleForBrowsers();
cpSync('src/tooling/services/spring', 'dist/data/spring', { recursive: true });
const grammar = createRequire(import.meta.url).resolve('tree-sitter-java/tree-sitter-java.wasm');
copyFileSync(grammar, 'dist/data/tree-sitter-java.wasm');
// The runtime can be imported only now that its style modules exist.
const { writeCatalogue } = await import('./write-catalogue.js');
await writeCatalogue('dist/data/catalogue.json');
writeManual('examples/manual/generated');
if (existsSync('dist/cli/main.js')) chmodSync('dist/cli/main.js', 0o755);
