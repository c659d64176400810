import { EVENT, type Delegate, type Expression, type ExpressionOf } from '../../analysis/tree/expressions.js';
import { JAVA } from '../../project/entries.js';
import type { ExpressionPrinters, Printer } from '../printer.js';
import { arrayLiteral, quote } from '../writer.js';
import { printClientScript } from './client-script.js';

const ARITHMETIC = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'remainder' } as const;

/** A long chain of `+` is a deep tree, which bundlers walk by recursion. */
const LONGEST_CHAIN = 20;

function binary(print: Printer, node: ExpressionOf<'binary'>): string {
  const { operator } = node;
  const [left, right] = print.list([node.left, node.right]);
  if (operator === '&&' || operator === '||') return `(${left} ${operator} ${right})`;
  if (operator === '==' || operator === '!=')
    return (operator === '==' ? '' : '!') + print.el('equals', left, right);
  return operator in ARITHMETIC
    ? print.el(ARITHMETIC[operator as keyof typeof ARITHMETIC], left, right)
    : `(${print.el('compare', left, right)} ${operator} 0)`;
}

function unary(print: Printer, { operator, operand }: ExpressionOf<'unary'>): string {
  const code = print.expression(operand);
  if (operator === '!' || (operator === '-' && operand.kind === 'number' && !operand.isDouble))
    return operator + code;
  return print.el(operator === '-' ? 'negate' : 'empty', code);
}

/** A chain of properties and elements is one call. */
function path(print: Printer, node: ExpressionOf<'property' | 'index'>): string {
  const keys: string[] = [];
  let target: Expression = node;
  for (; target.kind === 'property' || target.kind === 'index'; target = target.target)
    keys.unshift(target.kind === 'index' ? print.expression(target.key) : quote(target.name));
  return print.el('get', print.expression(target), ...keys);
}

function sequence(print: Printer, { variables, items }: ExpressionOf<'sequence'>): string {
  const [inner, ...names] = print.declare(...variables);
  const steps = inner.list(items);
  const result = steps.pop();
  const statements = [...names.map((name) => `let ${name}: unknown = null`), ...steps, `return ${result}`];
  return `(() => { ${statements.join('; ')}; })()`;
}

/** A lambda whose parameters have the type `type`. */
export function lambda(print: Printer, { parameters, body }: ExpressionOf<'lambda'>, type: string): string {
  const [inner, ...names] = print.declare(...parameters);
  return `((${names.map((name) => `${name}: ${type}`).join(', ')}): unknown => ${inner.expression(body)})`;
}

/** An instance of a class. One that has no static type is made by the runtime. */
export function construct(print: Printer, type: Expression, args: readonly Expression[] = []): string {
  const code = print.expression(type);
  return type.kind === 'imported-class' && !code.endsWith(')') && !args.length
    ? `new ${code}()`
    : print.call('instantiate', code, ...print.list(args));
}

/** What the runtime needs to find a converter or a validator, with its arguments. */
export function delegate(print: Printer, { source, args }: Delegate): string {
  const code =
    source.kind === 'built-in'
      ? print.bind(source.name)
      : source.kind === 'shared'
        ? `${print.bind('shared')}(${quote(source.name)}, () => ${print.expression(source.instance)})`
        : print.expression(source.value);
  return `() => [${code}, ${print.record(args)}]`;
}

export const expressions: ExpressionPrinters = {
  literal: (_, { value }) => (typeof value === 'string' ? quote(value) : String(value)),
  number(print, { digits, isDouble }) {
    const value = Number(digits);
    if (isDouble) return Number.isInteger(value) ? print.el('double', String(value)) : String(value);
    return Number.isSafeInteger(value) ? String(value) : `${BigInt(digits)}n`;
  },
  variable: ({ module }, { variable, location }) =>
    module.mark(location) + (variable === EVENT ? 'event' : module.variables.get(variable)!),
  self: ({ module, self }, { location }) => module.mark(location) + self,
  arg: ({ module }, { location }) => `${module.mark(location)}scope.arg`,
  implicit: ({ module, self }, { name, arity, location }) =>
    `${module.mark(location)}${module.helper('implicit')}.${name}(${['scope', self].slice(0, arity).join(', ')})`,
  lookup: (print, { name, location }) =>
    print.module.mark(location) + print.call('lookup', 'scope', print.self, quote(name)),
  'imported-class': ({ module }, { from, exported, name, nested, location }) =>
    module.mark(location) + [module.scope.importName(from, exported, name), ...nested].join('.'),
  property: path,
  index: path,
  method(print, { target, name, args, library }) {
    const how = [print.module.scope.importName(JAVA, library ?? 'invoke'), ...(library ? [] : [quote(name)])];
    return print.el('callOn', print.expression(target), ...how, ...print.list(args));
  },
  stream: (print, { source }) => print.el('stream', print.expression(source)),
  call: (print, { callee, args }) => print.el('call', ...print.list([callee, ...args])),
  'core-function': (print, { name, args }) =>
    `${print.module.helper('core')}.${name}(${print.list(args).join(', ')})`,
  'static-method': (print, { type, name, args }) =>
    print.el(
      'callOn',
      print.expression(type),
      print.module.scope.importName(JAVA, 'invoke'),
      quote(name),
      ...print.list(args),
    ),
  'mapped-function': (print, { prefix, name, args }) =>
    print.call('callMapped', 'scope.page', quote(prefix), quote(name), ...print.list(args)),
  instance: (print, { type, args }) => construct(print, type, args),
  unary,
  binary,
  conditional: (print, { test, yes, no }) =>
    `(${print.expression(test)} ? ${print.expression(yes)} : ${print.expression(no)})`,
  lambda: (print, node) => lambda(print, node, 'unknown'),
  list: (print, { items }) => arrayLiteral(print.list(items)),
  set: (print, { items }) => `new Set<unknown>(${arrayLiteral(print.list(items))})`,
  map: (print, { entries }) =>
    `new Map<${entries.length && entries.every(([name]) => name.kind === 'literal' && typeof name.value === 'string') ? 'string' : 'unknown'}, unknown>(${arrayLiteral(entries.map((entry) => arrayLiteral(print.list(entry))))})`,
  concatenation: (print, { items }) =>
    items.length > LONGEST_CHAIN
      ? `${arrayLiteral(print.list(items))}.join('')`
      : print.list(items).join(' + '),
  sequence,
  'set-variable': (print, { variable, value }) =>
    `${print.module.variables.get(variable)} = ${print.expression(value)}`,
  'set-property': (print, { target, key, value }) => print.el('set', ...print.list([target, key, value])),
  conversion: (print, { to, value }) => print.el(to, print.expression(value)),
  located: (print, { place, value }) =>
    print.call('at', print.place(place), `() => ${print.expression(value)}`),
  // Where the bundler copies only what is imported, an asset that the page names is imported.
  asset: ({ module }, { path, file }) =>
    module.options.importAssets
      ? `new URL(${module.scope.importName(`${file}?url`, 'default', 'asset')}, import.meta.url).href`
      : quote(path),
  'by-locale': (print, { choices }) => print.call('forLocale', print.record(choices)),
  pattern: (_, { source }) => `new RegExp(${quote(source)})`,
  'matches-case': (print, { subject, cases }) =>
    print.el('matchesCase', print.module.variables.get(subject)!, ...print.list(cases)),
  converted: (print, { value, converter }) =>
    `${print.bind('converted')}(${print.self}, ${print.expression(value)}, ${delegate(print, converter)})`,
  'client-function'(print, { script, values }) {
    const { module } = print;
    // It is declared at the top level, where no variable of the page hides a global.
    const name = module.scope.topLevelName(script.kind === 'script' ? 'clientScript' : 'clientHandler');
    module.hoist(`const ${name} = ${printClientScript(module, script)};`);
    return `${name}(${values.length ? arrayLiteral(print.list(values)) : ''})`;
  },
};
