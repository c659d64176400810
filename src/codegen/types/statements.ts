// Loops that pass the type of their items on, and bindings that hold a value to its property.
import { printCommand, printLoad, printSave, targetCode } from '../browser/bindings.js';
import { printComponent } from '../browser/component.js';
import { printForEach, printRepeat, printTemplate } from '../browser/control.js';
import { statements as forBrowser } from '../browser/statements.js';
import type { StatementPrinters } from '../printer.js';
import { types } from './expressions.js';

export const statements: StatementPrinters = {
  ...forBrowser,
  component: printComponent,
  'for-each': (print, node) => printForEach(print, node, types(print, 'forEach')),
  repeat: (print, node) => printRepeat(print, node, types(print, 'repeat')),
  template: (print, node) =>
    node.items
      ? printTemplate(print, node, `${types(print, 'template')}(${print.expression(node.items)})`)
      : forBrowser.template(print, node),
  load(print, node) {
    const value = print.expression(node.value);
    const fitted = (): string =>
      `${types(print, 'fits')}(${print.self}.${node.name})(${print.module.mark(node.valueLocation)}${value})`;
    printLoad(print, node, node.isDeclared ? fitted() : value);
  },
  save(print, node) {
    const { target } = node;
    // No load reads this path, so it is read here.
    const read = node.isExplicit && target.kind === 'member' ? [print.expression(target.path)] : [];
    printSave(print, node, targetCode(print, target, ...read));
  },
  command: (print, node) =>
    printCommand(print, node, ({ name, nameLocation, receiver }) => {
      const { module } = print;
      return receiver
        ? `${types(print, 'command')}(${module.variables.get(receiver)}, ${module.mark(nameLocation)}${print.expression(name)})`
        : print.expression(name);
    }),
};
