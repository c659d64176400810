import { basename, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import type { CompiledUnit } from '../../compile.js';
import type { Diagnostic } from '../../diagnostics/reporter.js';
import { Program } from '../../link/program.js';
import { viewsOf } from '../../project/boot-settings.js';
import { PAGE_FILE, type Project } from '../../project/project.js';
import type { HostOptions } from '../vite/options.js';
import { zulPlugins } from '../vite/plugins.js';
import { assetsOf } from './assets.js';
import { entriesPlugin, entryId, sitePath } from './entries.js';
import { refuseToOverwrite, writeSite, type Output } from './output.js';
import { listPublished, type Published } from './published.js';
import { regroup, type Script } from './regroup.js';
import { encodePath, forwardingPage, shell, titleOf, WAITING } from './shell.js';
import { startingFiles } from './starting-files.js';

export interface BuiltSite {
  readonly diagnostics: readonly Diagnostic[];
  /** Each page with the gzipped bytes that opening it loads. There are none after an error. */
  readonly pages: readonly { readonly path: string; readonly weight: number }[];
  /** Everything that a visitor can read. */
  readonly published: readonly Published[];
}

interface Bundle {
  readonly scripts: readonly Script[];
  readonly assets: readonly Rolldown.OutputAsset[];
}

function htmlFor(project: Project, page: string, files: readonly string[]): string {
  const up = '../'.repeat(sitePath(project, page).split('/').length - 1);
  const tags = files.map((name, index) => {
    const url = up + encodePath(name);
    if (name.endsWith('.css')) return `<link rel="stylesheet" href="${url}">`;
    return index
      ? `<link rel="modulepreload" href="${url}">`
      : `<script type="module" blocking="render" src="${url}"></script>`;
  });
  return shell(titleOf(project.read(page), basename(page).replace(PAGE_FILE, '')), tags, WAITING);
}

async function bundlePages(
  project: Project,
  pages: readonly string[],
  onCompiled: NonNullable<HostOptions['onCompiled']>,
): Promise<Bundle> {
  const program = new Program(project, () => pages);
  const result = (await build({
    configFile: false,
    envDir: false,
    publicDir: false,
    root: project.root,
    base: './',
    logLevel: 'silent',
    css: { postcss: {} },
    plugins: [entriesPlugin(program), zulPlugins(program, { ownsSite: true, onCompiled })],
    build: {
      write: false,
      target: 'es2023',
      minify: false,
      cssMinify: true,
      modulePreload: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: Object.fromEntries(
          pages.map((page, index) => [
            `${basename(page).replace(PAGE_FILE, '')}~${index}`,
            entryId(sitePath(project, page)),
          ]),
        ),
        // Every chunk is in one folder, before and after regrouping, so the paths of assets hold.
        output: {
          entryFileNames: 'assets/[hash].js',
          minify: { compress: false, mangle: false },
          comments: { jsdoc: false },
        },
      },
    },
  })) as Rolldown.RolldownOutput;
  return {
    scripts: await regroup(result.output.filter((file) => file.type === 'chunk')),
    assets: result.output.filter((file) => file.type === 'asset'),
  };
}

/** Builds pages into a static site. With errors, nothing is written. */
export async function buildSite(
  project: Project,
  pages: readonly string[],
  outDir: string,
  onProgress?: (file: string) => void,
): Promise<BuiltSite> {
  const diagnostics: Diagnostic[] = [];
  const units = new Map<string, CompiledUnit>();
  const hasErrors = (): boolean => diagnostics.some(({ severity }) => severity === 'error');
  const bundle = await bundlePages(project, pages, (file, found, unit) => {
    diagnostics.push(...found);
    units.set(file, unit);
    onProgress?.(file);
  }).catch((error: unknown) => {
    if (!hasErrors()) throw error;
  });
  if (!bundle || hasErrors()) return { diagnostics, pages: [], published: [] };

  const sources = new Set(
    bundle.scripts.flatMap((script) => script.moduleIds.map((id) => resolve(id.replace('\0', '')))),
  );
  const outputs = new Map<string, Output>();
  const assets = new Map([...assetsOf(project, outDir)].filter(([, file]) => !sources.has(file)));
  for (const [path, file] of assets) outputs.set(path, { copyOf: file });
  const weights = new Map<string, number>();
  const contents = new Map([
    ...bundle.scripts.map(({ fileName, code }) => [fileName, code] as const),
    ...bundle.assets.map(({ fileName, source }) => [fileName, source] as const),
  ]);
  for (const [name, content] of contents) outputs.set(name, { content });
  const weightOf = (name: string): number => {
    if (!weights.has(name)) weights.set(name, gzipSync(contents.get(name) ?? '').length);
    return weights.get(name)!;
  };
  const filesFor = startingFiles(bundle.scripts, units);
  const built = pages.map((page) => {
    const files = filesFor(entryId(sitePath(project, page))).filter((name) => contents.has(name));
    const path = sitePath(project, page).replace(PAGE_FILE, '.html');
    const content = htmlFor(project, page, files);
    outputs.set(path, { content });
    return { path, weight: files.reduce((sum, name) => sum + weightOf(name), gzipSync(content).length) };
  });
  // A static host has no view resolver, so each view's path gets a page that leads on to it.
  for (const [view, page] of viewsOf(project)) {
    const path = `${view.slice(1)}${view === '/' ? '' : '/'}index.html`;
    if (pages.includes(page) && !outputs.has(path))
      outputs.set(path, {
        content: forwardingPage(path, sitePath(project, page).replace(PAGE_FILE, '.html')),
      });
  }
  refuseToOverwrite(outDir, outputs.keys(), project.sourceRoots);
  writeSite(outDir, outputs);
  const listed = listPublished(project, { asked: pages, units, bundled: sources, assets });
  return { diagnostics: [...diagnostics, ...listed.diagnostics], pages: built, published: listed.items };
}
