import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../../project/project.js';

const COMPILED = /\.(?:zul|zhtml|java)$/;
const CAN_BE_NAMED = /\.(?:zul|zhtml|java|ts|js|properties|xml|tld|zs|html)$/;

/** What a page compiles to depends on which other files exist, and on the project's configuration. */
export function watchPlugin(project: () => Project): Plugin {
  return {
    name: 'zulc:watch',

    watchChange(id, { event }) {
      if (event !== 'update' || id.endsWith('.xml')) project().refresh();
    },

    configureServer({ watcher }) {
      watcher.add([...project().sourceRoots]);
    },

    hotUpdate({ type, file, modules }) {
      if (type === 'update' || !CAN_BE_NAMED.test(file) || !project().allows(resolve(file))) return undefined;
      project().refresh();
      const compiled = [...this.environment.moduleGraph.idToModuleMap.values()].filter(
        (module) => module.file !== file && COMPILED.test(module.id ?? ''),
      );
      return [...(type === 'create' ? modules : []), ...compiled];
    },
  };
}
