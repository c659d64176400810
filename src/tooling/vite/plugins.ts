import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { findWebRoot, Project } from '../../project/project.js';
import { classesPlugin } from './classes.js';
import { librariesPlugins } from './libraries.js';
import type { HostOptions, ZulOptions } from './options.js';
import { pageCodePlugin } from './page-code.js';
import { percentSignsPlugin } from './percent-signs.js';
import { runtimePlugin } from './runtime.js';
import { unitsPlugin } from './units.js';
import { watchNewPagesPlugin } from './watch-new-pages.js';
import { watchPlugin } from './watch.js';

/** The single-task plugins that make up the plugin. The CLI gives a project of its own. */
export function zulPlugins(options: ZulOptions | Project, host: HostOptions = {}): Plugin[] {
  let project: Project;
  const configure: Plugin = {
    name: 'zulc:project',
    enforce: 'pre',
    configResolved({ root }) {
      if (options instanceof Project) project = options;
      else {
        const inRoot = (path: string): string => resolve(root, path);
        project = new Project({
          preview: options.preview,
          root: options.root ? inRoot(options.root) : findWebRoot(root),
          sourceRoots: [...(options.sourceRoots ?? []), 'src', 'src/main/java'].map(inRoot),
          aliases: Object.fromEntries(
            Object.entries(options.aliases ?? {}).map(([name, path]) => [name, inRoot(path)]),
          ),
        });
      }
    },
  };
  const current = (): Project => project;
  return [
    configure,
    percentSignsPlugin(),
    runtimePlugin(),
    ...librariesPlugins(current),
    unitsPlugin(current, host),
    ...classesPlugin(current),
    pageCodePlugin(!host.ownsSite),
    watchPlugin(current),
    watchNewPagesPlugin(current),
  ];
}
