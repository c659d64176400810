import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import type { Program } from '../../link/program.js';

const COMPILED = /\.(?:zul|zhtml|java)$/;
const CAN_BE_NAMED = /\.(?:zul|zhtml|java|[mc]?[jt]sx?|properties|xml|tld|zs|html)$/;

/** What a page compiles to depends on which other files exist, and on the project's configuration. */
export function watchPlugin(program: () => Program): Plugin {
  return {
    name: 'zulc:watch',
    enforce: 'pre',

    watchChange(id, { event }) {
      if (!CAN_BE_NAMED.test(id)) return;
      if (event !== 'update' || id.endsWith('.xml')) program().project.refresh();
      program().forget(event === 'update' ? resolve(id) : undefined);
    },

    configureServer({ watcher }) {
      watcher.add([...program().project.sourceRoots]);
    },

    hotUpdate({ type, file, modules }) {
      if (type === 'update' || !CAN_BE_NAMED.test(file) || !program().project.allows(resolve(file)))
        return undefined;
      const compiled = [...this.environment.moduleGraph.idToModuleMap.values()].filter(
        (module) => module.file !== file && COMPILED.test(module.id ?? ''),
      );
      return [...(type === 'create' ? modules : []), ...compiled];
    },
  };
}
