import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { DevEnvironment, Plugin } from 'vite';
import { isUnit } from '../../analysis/index.js';
import { compileUnit } from '../../compile.js';
import type { Program } from '../../link/program.js';
import { relativeSpecifier } from '../../codegen/module.js';
import { isFile, PAGE_FILE } from '../../project/project.js';
import { mayBeServed } from './access.js';
import { announce } from './diagnostics.js';
import type { JavaClasses } from './java-classes.js';
import { lower } from './lower.js';
import type { HostOptions } from './options.js';
import { describe, failedModule, TYPE_ERRORS } from './overlay.js';

const UNIT = /\.(?:zul|zhtml|java|properties|xml)$/i;

/** A page takes its own updates, and those of what it imports, by being built anew. */
function hotCode(path: string): string {
  return `
import { hot as hot$ } from 'zulc/runtime/internal';
hot$.start();
import.meta.hot.accept((updated) => updated && hot$.update(${JSON.stringify(path)}));
import.meta.hot.on('${TYPE_ERRORS}', (errors) => hot$.showTypeErrors(${JSON.stringify(path)}, errors));`;
}

/** Labels take their own updates too, or the classes that read them would be made anew and lose their instances. */
const HOT_LABELS = `
import { hot as hot$ } from 'zulc/runtime/internal';
import.meta.hot.accept((updated) => updated && hot$.relabel(labels, updated.default));`;

/**
 * Names what a module imported before it had a mistake. Vite would otherwise prune those modules and run them
 * anew once it is mended, and a view model is kept only while its class is the same.
 */
function keptImports({ moduleGraph }: DevEnvironment, id: string): string {
  return [...(moduleGraph.getModuleById(id)?.importedModules ?? [])]
    .filter(
      (module) =>
        module.id && module.id === module.file && /\.(?:m?[jt]s|java)$/.test(module.id) && isFile(module.id),
    )
    .map((module) => `\n() => import(${JSON.stringify(module.id)});`)
    .join('');
}

/** Compiles pages, Java classes, label files and `zk.xml`. */
export function unitsPlugin(program: () => Program, host: HostOptions, javaClasses: JavaClasses): Plugin {
  return {
    name: 'zulc:compile',
    enforce: 'pre',

    // It loads the file itself, since only it can tell the encoding.
    load: {
      filter: { id: UNIT },
      async handler(id) {
        const file = resolve(id);
        const { project } = program();
        if (id.startsWith('\0') || !isUnit(project, file) || !mayBeServed(this.environment, file))
          return null;
        const { mode, config } = this.environment;
        const specifier = (imported: string): string => relativeSpecifier(file, imported);
        const unit = await compileUnit(program(), file, readFileSync(file), {
          specifier,
          importAssets: !host.ownsSite,
          quotesSource: mode === 'dev',
        });
        const isHot = mode === 'dev' && config.consumer === 'client' && config.server.hmr !== false;
        const isPage = PAGE_FILE.test(file);
        const errors = unit.diagnostics.filter(({ severity }) => severity === 'error');
        const ending = isHot && isPage ? hotCode(project.webPath(file)) : '';
        const hasHotLabels = isHot && file.endsWith('.properties');
        const code = hasHotLabels
          ? `${unit.code.replace('export default', 'const labels =')}\nexport default labels;${HOT_LABELS}`
          : unit.code + ending;
        this.addWatchFile(file);
        if (file.endsWith('.java')) javaClasses.note(file, unit);
        announce(this, project, host, file, unit, isHot);
        if (!errors.length)
          return {
            ...(await lower(code, `${file}.ts`, unit.map)),
            moduleType: 'js',
            moduleSideEffects: !file.endsWith('.java'),
          };
        // The CLI goes on after a mistake, so that one run reports them all.
        if (isHot || host.onCompiled) {
          const kept = this.environment.mode === 'dev' ? keptImports(this.environment, id) : '';
          return { code: failedModule(project, file, errors) + kept + ending, moduleType: 'js' };
        }
        return this.error({
          message: errors.map((error) => describe(project, error)).join('\n'),
          stack: '',
        });
      },
    },
  };
}
