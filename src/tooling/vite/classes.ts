import MagicString from 'magic-string';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { relativeSpecifier } from '../../codegen/module.js';
import { compileUnit } from '../../compile.js';
import type { Program } from '../../link/program.js';
import { announce } from './diagnostics.js';
import type { HostOptions } from './options.js';
import { lower } from './lower.js';
import { isOwnFile } from './runtime.js';

const SCRIPT = /\.(?:m?ts|m?js)$/;
const VIRTUAL = /^(?:\0|\/@)/;
const DECORATOR = /(?:^|[\s{;(])@[A-Za-z_$]/m;

/** A module with none of these needs nothing but, perhaps, a setting. That spares parsing the rest of an application. */
const MAY_NEED =
  /zulc\/runtime|\.z[uh]|z-icon-|conSclass|\bclass\b|createComponents|JavaScript|AuScript|setWidget/;

/** Gives composers, view models and the project's other modules the pages, labels and icons that they name. */
export function classesPlugin(program: () => Program, host: HostOptions): Plugin[] {
  const filter = { id: { include: SCRIPT, exclude: /\/node_modules\// } };
  const isOurs = (id: string): boolean => !VIRTUAL.test(id) && !isOwnFile(id);
  return [
    {
      name: 'zulc:needs',
      enforce: 'pre',
      transform: {
        filter,
        async handler(code, id) {
          const { project } = program();
          if (!isOurs(id) || !(MAY_NEED.test(code) || project.configuration.properties.size)) return null;
          const file = resolve(id);
          const specifier = (imported: string): string => relativeSpecifier(file, imported);
          const unit = await compileUnit(program(), file, code, { specifier });
          announce(this, project, host, file, unit);
          const additions = unit.code.trim();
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
