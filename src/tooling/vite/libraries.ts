import { extname } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';
import type { Project } from '../../project/project.js';
import { ADAPTERS } from '../peers/adapters.js';
import { peersPlugin } from '../peers/plugin.js';
import { usedPeers } from '../peers/used.js';
import { isOwnFile } from './runtime.js';

/** How the runtime's bundle for development imports an adapter. */
const SPECIFIER = /^zulc:adapters\/([\w-]+)\.js$/;
const VIRTUAL = '\0zulc-library:';
const FILES = '@zulc/library-files/';
const TYPES: Record<string, string> = { '.js': 'text/javascript', '.wasm': 'application/wasm' };

/** An adapter with its library as one module, followed by the files that it fetches. */
async function buildAdapter(name: string, peers: Plugin): Promise<Rolldown.RolldownOutput['output']> {
  const [{ output }] = (await build({
    configFile: false,
    envDir: false,
    publicDir: false,
    root: ADAPTERS,
    logLevel: 'silent',
    plugins: [peers],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
      target: 'es2023',
      lib: { entry: `${name}.js`, formats: ['es'], fileName: name },
      rolldownOptions: { output: { codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput[];
  return output;
}

/**
 * In development, Vite builds a library when a browser first asks for it. Its optimizer of dependencies would read
 * every installed library at the start, or load the page again on finding one.
 */
function servePlugin(project: () => Project): Plugin {
  const files = new Map<string, string | Uint8Array>();
  return {
    name: 'zulc:serve-libraries',
    enforce: 'pre',
    apply: 'serve',

    resolveId: {
      filter: { id: SPECIFIER },
      handler: (id) => VIRTUAL + SPECIFIER.exec(id)![1],
    },

    async load(id) {
      const name = id.startsWith(VIRTUAL) && id.slice(VIRTUAL.length);
      if (!name || !/^[\w-]+$/.test(name)) return null;
      const folder = this.environment.config.base + FILES;
      const baseUrl = `location.origin + ${JSON.stringify(folder)}`;
      const [chunk, ...others] = await buildAdapter(
        name,
        peersPlugin({ root: () => project().root, baseUrl }),
      );
      for (const file of others) if (file.type === 'asset') files.set(folder + file.fileName, file.source);
      return { code: chunk.code, map: { mappings: '' } };
    },

    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const content = files.get(request.url ?? '');
        if (!content) return next();
        const type = TYPES[extname(request.url!)] ?? 'application/octet-stream';
        response.writeHead(200, { 'content-type': type }).end(content);
      });
    },
  };
}

/** Provides the modules of `runtime/widgets/adapters/`, which import the optional peers. */
export function librariesPlugins(project: () => Project): Plugin[] {
  return [
    servePlugin(project),
    peersPlugin({ root: () => project().root, used: (bundler) => usedPeers(bundler, isOwnFile) }),
  ];
}
