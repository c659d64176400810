// Conditions, loops, templates and shadow elements.
import type { Argument, Branch, StatementOf } from '../../analysis/tree/statements.js';
import type { Printer, StatementPrinters } from '../printer.js';
import { arrayLiteral, key, objectLiteral, quote } from '../writer.js';

/** Arguments as an object of variables, in which the live ones are getters. */
export function variablesCode(print: Printer, args: readonly Argument[]): string {
  const members = args.map(({ name, value, isLive }) =>
    isLive
      ? `get ${key(name)}() { return ${print.expression(value)}; }`
      : `${key(name)}: ${print.expression(value)}`,
  );
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

function printBranches(print: Printer, branches: readonly Branch[]): void {
  branches.forEach(({ test, body }, index) => {
    const head = [index && 'else', test && `if (${print.expression(test)})`, '{'].filter(Boolean).join(' ');
    print.block(undefined, head, body, '}');
  });
}

function choose(print: Printer, { place, branches }: StatementOf<'choose'>): void {
  const tests = branches.map(({ test }, index) => (test ? `${print.expression(test)} ? ${index} : ` : ''));
  const choice = tests.join('') + (branches.at(-1)!.test ? -1 : branches.length - 1);
  const [inner, chosen] = print.declare({ name: 'branch' });
  const open = `${print.bind('choose')}(scope, ${print.self}, ${print.place(place)}, () => ${choice}, (scope, ${chosen}) => {`;
  print.out.block(open, () =>
    branches.forEach(({ body }, index) => inner.block(undefined, `if (${chosen} === ${index}) {`, body, '}')),
  );
}

export function printForEach(print: Printer, node: StatementOf<'for-each'>, callee: string): void {
  const [inner, ...round] = print.declare(node.each, node.status);
  const args = [print.self, print.expression(node.items), print.record(node.bounds)];
  inner.block(
    node.location,
    `${callee}(scope, ${args.join(', ')}, (scope, ${round.join(', ')}) => {`,
    node.body,
    undefined,
    'each round',
  );
}

export function printRepeat(print: Printer, node: StatementOf<'repeat'>, callee: string): void {
  const [inner, ...round] = print.declare(node.each, node.status);
  const options = objectLiteral([
    ['item', quote(node.each.name)],
    ['status', quote(node.statusName)],
    ['isLive', String(node.isLive)],
    ['evaluatesOnce', String(node.evaluatesOnce)],
  ]);
  const args = [print.self, print.place(node.place), `() => (${print.record(node.loop)})`, options];
  inner.block(undefined, `${callee}(scope, ${args.join(', ')}, (scope, ${round.join(', ')}) => {`, node.body);
}

export function printTemplate(print: Printer, node: StatementOf<'template'>, callee: string): void {
  const [inner, parent, ...round] = print.declare(node.parent, node.each, node.status);
  const owner = node.owner === 'self' ? print.self : `${print.bind('modelOwner')}(${print.self})`;
  const once = node.evaluatesOnce ? ([['#evaluatesOnce', { kind: 'literal', value: true }]] as const) : [];
  const args = [owner, print.expression(node.name), print.record([...node.parameters, ...once])];
  const open = `${callee}(scope, ${args.join(', ')}, (scope, ${parent}, ${round.join(', ')}) => {`;
  inner.within(parent).block(undefined, open, node.body);
}

export const control = {
  branches: (print, { branches }) => printBranches(print, branches),
  switch(print, { subject, value, body }) {
    const [inner, name] = print.declare(subject);
    print.out.block(
      '{',
      () => {
        print.out.line(`const ${name} = ${print.expression(value)};`);
        inner.statements(body);
      },
      '}',
    );
  },
  'for-each': (print, node) => printForEach(print, node, print.module.helper('forEach')),
  fulfill(print, { conditions, body }) {
    const events = conditions.map(([target, event]) =>
      arrayLiteral([print.expression(target), quote(event)]),
    );
    print.block(
      undefined,
      `${print.module.helper('fulfill')}(scope, ${print.self}, ${arrayLiteral(events)}, (scope) => {`,
      body,
    );
  },
  children(print, { hasComposers, body }) {
    if (hasComposers) print.out.line('beforeChildren();');
    print.statements(body, hasComposers ? 'after Java' : 'at once');
  },
  choose,
  repeat: (print, node) => printRepeat(print, node, print.bind('repeat')),
  apply(print, { place, id, sources, args, watched, body }) {
    const given = [
      print.self,
      print.place(place),
      `() => (${print.record(sources)})`,
      variablesCode(print, args),
      arrayLiteral(watched.map(quote)),
    ];
    const open = `${print.bind('apply')}(scope, ${given.join(', ')}, (scope) => {`;
    print.block(place.location, open, body, id ? `}, ${quote(id)});` : '});');
  },
  template: (print, node) => printTemplate(print, node, print.module.helper('defineTemplate')),
} satisfies Partial<StatementPrinters>;
