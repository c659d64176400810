import { relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { usesLook } from '../../link/look.js';
import type { Program } from '../../link/program.js';
import { PAGE_FILE, toPosix, type Project } from '../../project/project.js';
import { whyWithheld } from './withheld.js';

const PREFIX = '/@zulc/entry/';
/** The module that runs before those of the page, so that it sees them fail. */
export const START = '/@zulc/start.js';

/** A file's path within the site. */
export function sitePath(project: Project, file: string): string {
  return toPosix(relative(project.root, file));
}

/** The module that mounts a page. */
export function entryId(path: string): string {
  return `${PREFIX}${path}.js`;
}

/** Supplies each page's entry module. In a built site, that also says where the site starts. */
export function entriesPlugin(program: Program): Plugin {
  const { project } = program;
  let hasLook: Promise<boolean> | undefined;
  return {
    name: 'zulc:entries',
    enforce: 'pre',
    resolveId: (id) => (id.startsWith(PREFIX) || id === START ? id : null),
    async load(id) {
      if (id === START)
        return {
          code: "import { startSite } from 'zulc/runtime/internal';\nstartSite();",
          moduleSideEffects: true,
        };
      if (!id.startsWith(PREFIX)) return null;
      const path = id.slice(PREFIX.length, -'.js'.length);
      const file = project.locate(`/${path}`, '');
      if (!PAGE_FILE.test(file) || whyWithheld(project, file)) return null;
      hasLook ??= usesLook(program);
      const up = '../'.repeat(path.split('/').length - 1) || './';
      const built = [`site.base = new URL('${up}', location).pathname;`, "site.pageExtension = '.html';"];
      return [
        "import { mountPage, restoreLook, site } from 'zulc/runtime/internal';",
        `import '${START}';`,
        `import page from ${JSON.stringify(normalizePath(file))};`,
        ...(this.environment.mode === 'build' ? built : []),
        ...((await hasLook) ? ['restoreLook();'] : []),
        `${this.environment.mode === 'dev' ? 'globalThis.zulPage = ' : ''}mountPage(page, document.body);`,
      ].join('\n');
    },
  };
}
