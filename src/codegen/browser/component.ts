import type { Block, Component, Creation, StatementOf } from '../../analysis/tree/statements.js';
import { INTERNAL } from '../../project/entries.js';
import type { Printer } from '../printer.js';
import { arrayLiteral, objectLiteral, quote } from '../writer.js';
import { construct } from './expressions.js';

const HTML_CLASSES = { native: 'NativeElement', xhtml: 'XhtmlElement', document: 'DocumentPart' } as const;

function newWidget({ module }: Printer, className: string): string {
  return `new ${module.scope.importName(INTERNAL, className)}()`;
}

function creationCode(print: Printer, creation: Creation): string {
  if (creation.kind === 'widget') return newWidget(print, creation.className);
  if (creation.kind === 'html') {
    const args = [creation.tag, creation.uri].filter(Boolean).map(quote);
    return `new ${print.module.helper(HTML_CLASSES[creation.role])}(${args.join(', ')})`;
  }
  const { type, standIn, macroPath } = creation;
  const own = construct(print, type);
  const made = standIn ? print.call('orStandIn', `() => ${own}`, `() => ${newWidget(print, standIn)}`) : own;
  return macroPath ? print.call('createMacro', quote(macroPath), `() => ${made}`) : made;
}

function isAllConstants(body: Block): body is StatementOf<'property'>[] {
  return body.every((each) => each.kind === 'property' && each.isConstant);
}

/** Writes a component that `made` makes, with `content` as what is done to it. */
export function printAddition(
  print: Printer,
  node: Component,
  made: string,
  content: (inner: Printer) => void,
): void {
  const [declared, name] = print.declare(node.variable);
  const composers = node.composers.map(({ value, name }) =>
    arrayLiteral([print.expression(value), ...(name ? [quote(name)] : [])]),
  );
  const open = composers.length
    ? `${print.module.helper('compose')}(scope, ${print.self}, () => ${made}, ${arrayLiteral(composers)}, (${name}, scope, beforeChildren) => {`
    : `scope.add(${print.self}, ${made}, (${name}) => {`;
  print.out.block(print.module.mark(node.location) + open, () => content(declared.within(name)));
}

/** A component is a block of statements, or one line if it has only literal properties. */
export function printComponent(print: Printer, node: Component): void {
  const { body } = node;
  const made = creationCode(print, node.creation);
  if (node.creation.kind !== 'widget' || !isAllConstants(body))
    return printAddition(print, node, made, (inner) => inner.statements(body));
  const properties = new Map(body.map(({ name, value }) => [name, print.expression(value)]));
  const args = [print.self, made, ...(properties.size ? [objectLiteral(properties)] : [])];
  print.line(node.location, `scope.add(${args.join(', ')});`);
}
