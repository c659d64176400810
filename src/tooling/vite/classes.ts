import MagicString from 'magic-string';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { Module, relativeSpecifier } from '../../codegen/module.js';
import { provideFor, registerClasses } from '../../codegen/script/needs.js';
import { compileScriptText } from '../../codegen/script/script-text.js';
import { Reporter } from '../../diagnostics/reporter.js';
import type { Project } from '../../project/project.js';
import { Snippet } from '../../diagnostics/snippet.js';
import { SourceFile } from '../../diagnostics/source-file.js';
import { lower } from './lower.js';
import { isOwnFile } from './runtime.js';

const SCRIPT = /\.(?:m?ts|m?js)$/;
const VIRTUAL = /^(?:\0|\/@)/;
const DECORATOR = /(?:^|[\s{;(])@[A-Za-z_$]/m;

/** What a module of the project needs besides its own code: the pages, labels and icons that it names. */
async function additionsFor(project: Project, file: string, code: string): Promise<string> {
  const module = new Module(file, project, new Reporter(), {
    specifier: (imported) => relativeSpecifier(file, imported),
    suffix: '$zulc',
  });
  if (/zulc\/runtime|\.zul\b|z-icon-/.test(code)) provideFor(module, code);
  await compileScriptText(module, new Snippet(new SourceFile(file, code), code));
  return module.finish(project.allows(file) ? registerClasses(module, code) : '').code.trim();
}

/** Prepares composers, view models and the other modules of the project. */
export function classesPlugin(project: () => Project): Plugin[] {
  const filter = { id: { include: SCRIPT, exclude: /\/node_modules\// } };
  const isOurs = (id: string): boolean => !VIRTUAL.test(id) && !isOwnFile(id);
  return [
    {
      name: 'zulc:needs',
      enforce: 'pre',
      transform: {
        filter,
        async handler(code, id) {
          const additions = isOurs(id) ? await additionsFor(project(), resolve(id), code) : '';
          if (!additions) return null;
          const text = new MagicString(code).append(`\n${additions}`);
          return { code: text.toString(), map: text.generateMap({ hires: 'boundary', source: id }) };
        },
      },
    },
    {
      name: 'zulc:decorators',
      enforce: 'pre',
      transform: {
        filter: { ...filter, code: DECORATOR },
        handler: (code, id) => (isOurs(id) ? lower(code, id) : null),
      },
    },
  ];
}
