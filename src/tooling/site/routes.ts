import { createReadStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, extname, join, relative } from 'node:path';
import { normalizePath, type Plugin, type ViteDevServer } from 'vite';
import { viewsOf } from '../../project/boot-settings.js';
import { isFile, isInside, PAGE_FILE, type Project } from '../../project/project.js';
import { isOwnFile } from '../vite/runtime.js';
import { entryId, sitePath } from './entries.js';
import { encodePath, escapeHtml, shell, titleOf } from './shell.js';
import { PRIVATE_FOLDER, whyWithheld } from './withheld.js';

type Next = () => void;

const INDEXES = ['index.zul', 'index.zhtml', 'index.html'];
const AS_WRITTEN: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.htm': 'text/html',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
};

function send(response: ServerResponse, status: number, html: string): void {
  response
    .writeHead(status, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' })
    .end(html);
}

/** Vite would make a module of a classic script, and refuse CSS that browsers forgive. */
function sendAsWritten(file: string, response: ServerResponse): boolean {
  const type = AS_WRITTEN[extname(file).toLowerCase()];
  if (!type) return false;
  response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' });
  createReadStream(file).pipe(response);
  return true;
}

/** Has open pages fetch a linked style sheet again. */
function updateSheet(project: Project, server: ViteDevServer, file: string): void {
  const onClassPath = project.resourceRoots
    .filter((folder) => file.startsWith(folder))
    .map((folder) => `zkau/web/${normalizePath(relative(folder, file))}`);
  const updates = [sitePath(project, file), ...onClassPath]
    .map((path) => `/${encodePath(path)}`)
    .map((path) => ({ type: 'css-update' as const, path, acceptedPath: path, timestamp: Date.now() }));
  server.environments.client.hot.send({ type: 'update', updates });
}

function pageHtml(project: Project, file: string): string {
  const scripts = [
    '/@vite/client',
    `/@zulc${encodePath(entryId(sitePath(project, file)).slice('/@zulc'.length))}`,
  ];
  return shell(
    titleOf(project.read(file), basename(file)),
    scripts.map((url) => `<script type="module" src="${url}"></script>`),
  );
}

function listHtml(project: Project, folder: string): string {
  const paths = project.pages
    .filter((page) => !whyWithheld(project, page))
    .map((page) => `/${sitePath(project, page)}`)
    .filter((path) => path.startsWith(folder));
  const items = paths.map(
    (path) => `<li><a href="${encodePath(path)}">${escapeHtml(path.slice(1))}</a></li>`,
  );
  const style =
    '<style>body{font:15px/1.8 system-ui,sans-serif;padding:24px 32px;color-scheme:light dark}ul{padding:0;list-style:none;columns:22em}h1{font-size:20px}</style>';
  return shell(
    'Pages',
    [style],
    `<main><h1>${paths.length} ${paths.length === 1 ? 'page' : 'pages'}</h1><ul>${items.join('')}</ul></main>`,
  );
}

/** Whether a request is for a module that some page has imported. Nothing else of the sources is handed out. */
function isImported(server: ViteDevServer, file: string): boolean {
  const modules = server.environments.client.moduleGraph.getModulesByFile(normalizePath(file)) ?? [];
  return [...modules].some((module) => module.importers.size > 0);
}

function route(
  project: Project,
  server: ViteDevServer,
  request: IncomingMessage,
  response: ServerResponse,
  next: Next,
): void {
  const url = new URL(request.url ?? '/', 'http://host');
  const refuse = (): void =>
    send(response, 404, shell('Not found', [], `<p>There is nothing at ${escapeHtml(url.pathname)}.</p>`));
  let path: string;
  try {
    path = decodeURIComponent(url.pathname).replaceAll('\\', '/');
  } catch {
    return refuse();
  }
  if (path.split('/').includes('..') || path.includes('\0')) return refuse();
  if (/^\/@(?:vite\/(?:client|env)$|zulc\/|id\/__x00__)/.test(path)) return next();
  if (path.startsWith('/zkau/web/'))
    return serveResource(
      project,
      project.locate(`~./${path.slice('/zkau/web/'.length)}`, ''),
      request,
      response,
      next,
      refuse,
    );

  const isOutside = path.startsWith('/@fs/');
  const file = isOutside ? path.slice('/@fs'.length).replace(/^\/(?=\w:)/, '') : join(project.root, path);
  const isRaw = url.searchParams.has('raw') || url.searchParams.has('inline');
  const isModule = /\.(?:m?[jt]s|css)$/.test(path) || url.searchParams.has('import');
  const isInRoot = !isOutside && !PRIVATE_FOLDER.test(path) && project.allows(file);
  if (
    isOwnFile(file) ||
    file.includes('/node_modules/vite/') ||
    (isModule && (!isRaw || (isInRoot && !whyWithheld(project, file))) && isImported(server, file))
  )
    return next();
  if (!isInRoot) return refuse();
  const view = isFile(file) || isFile(join(file, 'index.zul')) ? undefined : viewsOf(project).get(path);
  if (view)
    return void response
      .writeHead(302, { location: `/${encodePath(sitePath(project, view))}${url.search}` })
      .end();
  if (!isFile(file) && isFile(project.locate(path, '')))
    return serveResource(project, project.locate(path, ''), request, response, next, refuse);

  const page = path.endsWith('/') ? INDEXES.map((name) => join(file, name)).find(isFile) : file;
  if (!page) return send(response, 200, listHtml(project, path));
  if (!isFile(page))
    return project.pages.some((each) => each.startsWith(join(file, '/')))
      ? void response.writeHead(302, { location: `${encodePath(path.replace(/^\/+/, '/'))}/` }).end()
      : refuse();
  if (whyWithheld(project, page)) return refuse();
  if (PAGE_FILE.test(page))
    return url.searchParams.has('import') ? next() : send(response, 200, pageHtml(project, page));
  if (!sendAsWritten(page, response)) next();
}

/** What `~./` names is on the class path, and so is what Spring Boot serves at `/`. */
function serveResource(
  project: Project,
  file: string,
  request: IncomingMessage,
  response: ServerResponse,
  next: Next,
  refuse: () => void,
): void {
  const base = [...project.resourceRoots, ...project.layout.staticRoots].find((folder) =>
    isInside(folder, file),
  );
  if (!base || !isFile(file) || PAGE_FILE.test(file) || whyWithheld(project, file, base)) return refuse();
  if (sendAsWritten(file, response)) return;
  request.url = `/@fs/${encodePath(normalizePath(file).replace(/^\//, ''))}`;
  next();
}

/** Serves each page at its own path, and keeps `WEB-INF` and the sources to itself. */
export function routesPlugin(project: Project, proxied: readonly string[]): Plugin {
  return {
    name: 'zulc:routes',
    configureServer(server) {
      server.watcher.on('change', (file) => {
        if (extname(file) === '.css') updateSheet(project, server, file);
      });
      server.middlewares.use((request, response, next) => {
        if (proxied.some((prefix) => request.url?.startsWith(prefix))) next();
        else route(project, server, request, response, next);
      });
    },
  };
}
