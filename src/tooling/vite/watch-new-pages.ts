import { mkdtempSync, rmSync, statSync, watch, writeFileSync, type FSWatcher } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { isInside, PAGE_FILE, type Project } from '../../project/project.js';

/**
 * `build --watch` knows only the files that it read, but a new page may fit a computed path. The bundler cannot be given the
 * folders, since it would hear its own output in them. So they are watched here, and a change touches a file that it does watch.
 */
export function watchNewPagesPlugin(project: () => Project): Plugin {
  const watchers = new Map<string, FSWatcher>();
  let signal: string | undefined;

  function watchFolder(folder: string, output: string): void {
    if (watchers.has(folder) || !isInside(project().root, folder)) return;
    const heard = (type: string, name: string | null): void => {
      const path = join(folder, name ?? '');
      if (type !== 'rename' || !name || /^(?:\.|node_modules$)/.test(name) || isInside(path, output)) return;
      const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
      if (isFolder) {
        // One that was deleted and made again is another folder to the system.
        watchers.get(path)?.close();
        watchers.delete(path);
        watchFolder(path, output);
      }
      if (signal && (isFolder || PAGE_FILE.test(name))) writeFileSync(signal, path);
    };
    watchers.set(
      folder,
      watch(folder, heard)
        .on('error', () => watchers.delete(folder))
        .unref(),
    );
    watchFolder(dirname(folder), output);
  }

  return {
    name: 'zulc:watch-new-pages',
    apply: 'build',

    buildStart() {
      if (!this.meta.watchMode) return;
      const { root, build } = this.environment.config;
      if (!signal) writeFileSync((signal = join(mkdtempSync(join(tmpdir(), 'zulc-watch-')), 'pages')), '');
      this.addWatchFile(signal);
      project().refresh();
      for (const page of project().pages) watchFolder(dirname(page), resolve(root, build.outDir));
    },

    closeWatcher() {
      for (const watcher of watchers.values()) watcher.close();
      watchers.clear();
      if (signal) rmSync(dirname(signal), { recursive: true, force: true });
      signal = undefined;
    },
  };
}
