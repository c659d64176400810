import type { CheckedUnit } from '../../analysis/tree/units.js';
import { ModuleScope } from '../../link/module-scope.js';
import { RUNTIME } from '../../project/entries.js';
import { printTypedScript } from '../browser/zscript.js';
import { Module, type Printed, type PrintOptions } from '../module.js';
import { printPage } from '../page.js';
import type { Dialect } from '../printer.js';
import { expressions, untyped } from './expressions.js';
import { statements } from './statements.js';

const dialect: Dialect = {
  expressions,
  statements,
  place: () => "''",
  block(print, block) {
    // A project may have TypeScript report what is never read, and a page need not read what it is given.
    print.out.line(`void [${[...new Set(['scope', print.self, ...print.names])].join(', ')}];`);
    for (const node of block) print.statement(node);
  },
  script: (print, script) =>
    script.language === 'TypeScript' ? printTypedScript(print, script, () => untyped(print)) : '() => {}',
};

/** A page as the type checker and editors read it. It is never run, so it needs no linking, and may have mistakes. */
export function printForTypes({ path, content, needs }: CheckedUnit, options: PrintOptions): Printed {
  const module = new Module(path, new ModuleScope(), options);
  if (needs.parts.has('script-api')) module.scope.importEffect(RUNTIME);
  const page = content.kind === 'page' && content.page;
  return module.finish(page ? `export default ${printPage(module, dialect, page)};` : '');
}
