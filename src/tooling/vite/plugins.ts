import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { Program } from '../../link/program.js';
import { findWebRoot, Project } from '../../project/project.js';
import { classesPlugin } from './classes.js';
import { possibleEntries } from './entries.js';
import { JavaClasses } from './java-classes.js';
import { librariesPlugins } from './libraries.js';
import type { HostOptions, ZulOptions } from './options.js';
import { pageCodePlugin } from './page-code.js';
import { percentSignsPlugin } from './percent-signs.js';
import { runtimePlugin } from './runtime.js';
import { unitsPlugin } from './units.js';
import { watchNewPagesPlugin } from './watch-new-pages.js';
import { watchPlugin } from './watch.js';

/** The single-task plugins that make up the plugin. The CLI gives a program of its own. */
export function zulPlugins(options: ZulOptions | Program, host: HostOptions = {}): Plugin[] {
  let program: Program;
  const configure: Plugin = {
    name: 'zulc:project',
    enforce: 'pre',
    configResolved({ root, build, command }) {
      if (options instanceof Program) program = options;
      else {
        const inRoot = (path: string): string => resolve(root, path);
        const project = new Project({
          ...options,
          root: options.root ? inRoot(options.root) : findWebRoot(root),
          sourceRoots: [...(options.sourceRoots ?? []), 'src', 'src/main/java'].map(inRoot),
          aliases: Object.fromEntries(
            Object.entries(options.aliases ?? {}).map(([name, path]) => [name, inRoot(path)]),
          ),
        });
        program = new Program(project, () =>
          possibleEntries(project, inRoot(build.outDir), command === 'serve'),
        );
      }
    },
  };
  const current = (): Program => program;
  const javaClasses = new JavaClasses(current);
  return [
    configure,
    percentSignsPlugin(),
    runtimePlugin(),
    ...librariesPlugins(() => program.project),
    watchPlugin(current),
    javaClasses.plugin,
    unitsPlugin(current, host, javaClasses),
    ...classesPlugin(current, host),
    pageCodePlugin(!host.ownsSite),
    watchNewPagesPlugin(() => program.project),
  ];
}
