import MagicString from 'magic-string';
import { createHash } from 'node:crypto';
import { createReadStream, readFileSync } from 'node:fs';
import { extname, posix } from 'node:path';
import type { Plugin } from 'vite';
import { bundleLibrary, type Library } from '../peers/bundle.js';
import type { Project } from '../../project/project.js';
import { isOwnFile } from './runtime.js';

const SPECIFIER = /(?:^zulc:|\/)adapters\/([\w-]+)\.js$/;
const IMPORT = /(["'`])zulc:adapters\/([\w-]+)\.js\1/g;
const VIRTUAL = '\0zulc-library:';
const FILES = '@zulc/library-files/';
const TYPES: Record<string, string> = { '.js': 'text/javascript', '.wasm': 'application/wasm' };

/** In development, a library is bundled when a browser first asks for it. */
function servePlugin(project: () => Project): Plugin {
  const files = new Map<string, string>();
  return {
    name: 'zulc:serve-libraries',
    enforce: 'pre',
    apply: 'serve',

    resolveId: {
      filter: { id: /^zulc:adapters\// },
      handler: (id) => VIRTUAL + SPECIFIER.exec(id)![1],
    },

    async load(id) {
      const name = id.startsWith(VIRTUAL) && id.slice(VIRTUAL.length);
      if (!name || !/^[\w-]+$/.test(name)) return null;
      const folder = this.environment.config.base + FILES;
      const folderUrl = `location.origin + ${JSON.stringify(folder)}`;
      const library = await bundleLibrary(name, { root: project().root, folderUrl, minify: false });
      for (const [path, file] of library.files) files.set(folder + path, file);
      return { code: library.code, map: { mappings: '' } };
    },

    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const file = files.get(request.url ?? '');
        if (!file) return next();
        const type = TYPES[extname(request.url!)] ?? 'application/octet-stream';
        createReadStream(file).pipe(response.writeHead(200, { 'content-type': type }));
      });
    },
  };
}

/** A build leaves libraries out until it has dropped unused code, and so reads only those that a page needs. */
function buildPlugin(project: () => Project): Plugin {
  const emitted = new Map<string, Promise<string>>();
  return {
    name: 'zulc:build-libraries',
    enforce: 'pre',
    apply: 'build',

    renderStart: () => emitted.clear(),

    resolveId: {
      filter: { id: SPECIFIER },
      handler: (id, importer) =>
        importer && isOwnFile(importer)
          ? { id: `zulc:adapters/${SPECIFIER.exec(id)![1]}.js`, external: true }
          : null,
    },

    async renderChunk(code, chunk) {
      const emit = (name: string, { code: source, files }: Library): string => {
        const contents = new Map([...files].map(([path, file]) => [path, readFileSync(file)]));
        contents.set('index.js', Buffer.from(source));
        const hash = createHash('sha256');
        for (const content of contents.values()) hash.update(content);
        const { assetsDir } = this.environment.config.build;
        const folder = posix.join(assetsDir, `${name}-${hash.digest('hex').slice(0, 8)}`);
        for (const [path, content] of contents)
          this.emitFile({ type: 'asset', fileName: `${folder}/${path}`, source: content });
        return `${folder}/index.js`;
      };
      const options = { root: project().root, folderUrl: 'new URL(".", import.meta.url).href', minify: true };
      const edited = new MagicString(code);
      for (const { 0: text, 2: name, index } of code.matchAll(IMPORT)) {
        if (!emitted.has(name))
          emitted.set(
            name,
            bundleLibrary(name, options).then((library) => emit(name, library)),
          );
        const path = posix.relative(posix.dirname(chunk.fileName), await emitted.get(name)!);
        edited.update(index, index + text.length, JSON.stringify(`./${path}`));
      }
      if (!edited.hasChanged()) return null;
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}

/** Provides the modules of `runtime/widgets/adapters/`, which import the optional peers. */
export function librariesPlugins(project: () => Project): Plugin[] {
  return [servePlugin(project), buildPlugin(project)];
}
