import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer, type ViteDevServer } from 'vite';
import { packageRoot } from '../../project/package-root.js';
import { Program } from '../../link/program.js';
import type { Project } from '../../project/project.js';
import type { HostOptions } from '../vite/options.js';
import { zulPlugins } from '../vite/plugins.js';
import { entriesPlugin } from './entries.js';
import { routesPlugin } from './routes.js';

export interface ServeOptions extends Pick<HostOptions, 'onCompiled'> {
  readonly port?: number | undefined;
  readonly host?: string | undefined;
  /** Whether edits are looked for. They are, unless this is false. */
  readonly watch?: boolean | undefined;
  /** Paths to pass on, each with the URL of its back end. */
  readonly proxy?: Readonly<Record<string, string>> | undefined;
}

/** Serves a project's pages with hot reload. It writes nothing into the project. */
export async function serve(
  project: Project,
  { port, host = '127.0.0.1', proxy = {}, watch = true, onCompiled }: ServeOptions,
): Promise<ViteDevServer> {
  const program = new Program(project, () => project.pages);
  const server = await createServer({
    configFile: false,
    envDir: false,
    publicDir: false,
    root: project.root,
    appType: 'custom',
    logLevel: 'warn',
    clearScreen: false,
    cacheDir: join(tmpdir(), 'zulc-cache'),
    css: { postcss: {} },
    optimizeDeps: { noDiscovery: true },
    plugins: [
      routesPlugin(project, Object.keys(proxy)),
      entriesPlugin(program),
      zulPlugins(program, { ownsSite: true, onCompiled }),
    ],
    server: {
      host,
      port: port ?? 5173,
      strictPort: port !== undefined,
      watch: watch ? {} : null,
      forwardConsole: false,
      // A page that is only named, by a computed path, is compiled when it is asked for.
      preTransformRequests: false,
      proxy: Object.fromEntries(Object.entries(proxy).map(([path, target]) => [path, { target, ws: true }])),
      fs: {
        allow: [
          project.root,
          ...project.resourceRoots,
          ...project.layout.staticRoots,
          join(packageRoot, 'dist/browser'),
        ],
      },
    },
  });
  try {
    return await server.listen();
  } catch (error) {
    await server.close();
    throw error;
  }
}
