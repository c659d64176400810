// EL as plain property access, which the type checker can follow and an editor can complete.
import { EVENT } from '../../analysis/tree/expressions.js';
import { INTERNAL } from '../../project/entries.js';
import type { Types } from '../../runtime/page/expressions/types.js';
import { expressions as forBrowser, lambda } from '../browser/expressions.js';
import type { ExpressionPrinters, Printer } from '../printer.js';
import { quote } from '../writer.js';

/** One of the functions that exist only as types. */
export function types({ module }: Printer, name: keyof Types): string {
  return `${module.helper('types')}.${name}`;
}

export function untyped(print: Printer, ...parts: string[]): string {
  return `${types(print, 'untyped')}(${parts.join(', ')})`;
}

export const expressions: ExpressionPrinters = {
  ...forBrowser,
  number: (print, node) => (node.isDouble ? String(Number(node.digits)) : forBrowser.number(print, node)),
  variable: (print, node) =>
    node.variable === EVENT
      ? print.module.mark(node.location) + untyped(print, 'event')
      : forBrowser.variable(print, node),
  lookup(print, { name, location, likely, composer }) {
    const { module } = print;
    if (likely) return module.mark(location) + module.variables.get(likely)!;
    const type = composer?.kind === 'imported-class' ? { ...composer, location: undefined } : undefined;
    return (
      module.mark(location) +
      (type
        ? `${types(print, 'composer')}(${print.expression(type)})`
        : `${types(print, 'named')}<${print.page.namesType()}>()(${quote(name)})`)
    );
  },
  // The type checker reads TypeScript alone, so to it a Java class can be anything.
  'imported-class': (print, node) =>
    node.from.endsWith('.java') ? untyped(print) : forBrowser['imported-class'](print, node),
  property: (print, { target, name, location, end }) =>
    `${types(print, 'bean')}(${print.expression(target)}, ${quote(name)}).${print.module.mark(location)}${name}${print.module.mark(end)}`,
  index: (print, { target, key }) => `${types(print, 'element')}(${print.list([target, key]).join(', ')})`,
  method(print, { target, name, args, location, library, isForeign }) {
    if (library || isForeign || /^(?:get|is)[A-Z]/.test(name))
      return untyped(print, ...print.list([target, ...args]));
    const given = print.list(args).map((arg) => untyped(print, arg));
    return `${types(print, 'bean')}(${print.expression(target)}, ${quote(name)}).${print.module.mark(location)}${name}(${given.join(', ')})`;
  },
  lambda: (print, node) => lambda(print, node, print.module.scope.importName(INTERNAL, 'type Untyped')),
  located: (print, { value }) => print.expression(value),
  'client-function': () => '() => {}',
};
