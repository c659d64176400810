// Loops that pass the type of their items on, and bindings that hold a value to its property.
import type { CommandCall, Conditions } from '../../analysis/tree/bindings.js';
import type { Expression } from '../../analysis/tree/expressions.js';
import { printCommand, printLoad, printSave, targetCode } from '../browser/bindings.js';
import { printComponent } from '../browser/component.js';
import { printForEach, printRepeat, printTemplate } from '../browser/control.js';
import { statements as forBrowser } from '../browser/statements.js';
import type { Printer, StatementPrinters } from '../printer.js';
import { quote } from '../writer.js';
import { types, untyped } from './expressions.js';

/** EL converts the results of its operators freely, so only these have a type to hold them to. */
const TYPED = /^(?:property|index|variable|lookup|literal|number|self)$/;

function printConditions(print: Printer, conditions: Conditions): void {
  const { module } = print;
  for (const { receiver, names, location } of conditions.flatMap(([, , methods]) => methods ?? []))
    for (const name of names)
      print.out.line(
        `${types(print, 'command')}(${module.variables.get(receiver)}, ${module.mark(location)}${quote(name)});`,
      );
}

/** Holds a command's arguments to the parameters of its method. The named ones come as one object, after the others. */
function argumentChecks(
  print: Printer,
  { name, nameLocation, receiver, positional, named }: CommandCall,
): string[] {
  const { module } = print;
  const parameter = (index: number): string =>
    `${types(print, 'parameter')}(${module.variables.get(receiver!)}, ${print.expression(name)}, ${index})`;
  const check = (wanted: string, value: Expression): string => {
    const code = TYPED.test(value.kind) ? print.expression(value) : untyped(print);
    return `${types(print, 'takes')}(${wanted})(${module.mark(nameLocation)}${code})`;
  };
  return [
    ...positional.map((value, index) => check(parameter(index), value)),
    ...named
      .filter(([key]) => /^[a-z_]\w*$/i.test(key))
      .map(([key, value]) =>
        check(
          `${types(print, 'bean')}(${parameter(positional.length)}, ${quote(key)}).${module.mark(nameLocation)}${key}`,
          value,
        ),
      ),
  ];
}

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
    printConditions(print, node.conditions);
  },
  save(print, node) {
    const { target } = node;
    // No load reads this path, so it is read here.
    const read = node.isExplicit && target.kind === 'member' ? [print.expression(target.path)] : [];
    printSave(print, node, targetCode(print, target, ...read));
    printConditions(print, node.conditions);
    if (target.kind !== 'member' || target.path.kind !== 'property') return;
    const { name, location } = target.path;
    const holder = `${types(print, 'saved')}(${print.expression(target.holder)}, ${quote(name)})`;
    print.out.line(`${holder}.${print.module.mark(location)}${name} = ${untyped(print)};`);
  },
  form(print, node) {
    for (const { conditions } of [...node.loads, ...node.saves]) printConditions(print, conditions);
    forBrowser.form(print, node);
  },
  command: (print, node) =>
    printCommand(print, node, (call) => {
      const { name, nameLocation, receiver } = call;
      const { module } = print;
      if (!receiver) return print.expression(name);
      const args = [
        module.variables.get(receiver),
        module.mark(nameLocation) + print.expression(name),
        ...argumentChecks(print, call),
      ];
      return `${types(print, 'command')}(${args.join(', ')})`;
    }),
};
