import type { Creation } from '../analysis/tree/statements.js';
import type { CheckedPage } from '../analysis/tree/units.js';
import { INTERNAL } from '../project/entries.js';
import type { Module } from './module.js';
import { Printer, type Dialect } from './printer.js';
import { key, quote, Writer } from './writer.js';

/** The class of a component as a type. Undefined where the dialect has no type for it. */
function typeOf(print: Printer, creation: Creation): string | undefined {
  if (creation.kind === 'widget') return print.module.scope.importName(INTERNAL, creation.className);
  if (creation.kind === 'html') return print.module.helper('XhtmlElement');
  const code =
    creation.type.kind === 'imported-class' && print.expression({ ...creation.type, location: undefined });
  return code && !code.endsWith(')') ? code : undefined;
}

/** A type with the components by id: those that the page's own ID space has, or all. */
function idsType(print: Printer, { ids }: CheckedPage, onlyPageSpace: boolean): string {
  const members = [...ids].flatMap(([id, { creation, isInPageSpace }]) => {
    const type = creation && (isInPageSpace || !onlyPageSpace) && typeOf(print, creation);
    return type ? `${key(id)}: ${type}` : [];
  });
  return members.length ? `{ ${members.join('; ')} }` : 'object';
}

/** The expression that defines a page. */
export function printPage(module: Module, dialect: Dialect, page: CheckedPage): string {
  const { scope } = module;
  const out = new Writer();
  let namesType: string | undefined;
  const print = new Printer(
    { module, dialect, out, namesType: () => (namesType ??= scope.topLevelName('PageNames')) },
    'root',
  );
  for (const { from, exported, local } of page.scriptImports)
    if (exported) scope.importName(from, exported, local);
    else scope.importEffect(from);
  print.block(undefined, `(${quote(page.path)}, (scope, root) => {`, page.body, '})');
  if (namesType)
    module.hoist(
      `type ${namesType} = ${idsType(print, page, false)} & ${scope.importName(INTERNAL, 'type ImplicitNames')};`,
    );
  const ids = idsType(print, page, true);
  return `${module.helper('definePage')}${ids === 'object' ? '' : `<${ids}>`}${out}`;
}
