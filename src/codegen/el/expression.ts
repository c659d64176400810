import type { BinaryOperator, Expression, ExpressionOf } from '../../el/expression.js';
import type * as operators from '../../runtime/page/expressions/index.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { declare, type Frame, type PageContext } from '../context.js';
import { quote } from '../writer.js';
import { emitCall, emitFunction } from './calls.js';
import { emitName, noteMember } from './names.js';
import { emitTypedMember } from './typed.js';

/** Where an expression stands. */
export interface Site {
  readonly page: PageContext;
  readonly frame: Frame;
  /** The text that the expression's positions refer to. */
  readonly source: Snippet;
}

/** TypeScript for an expression, and what is known of its value. */
export interface Value {
  readonly code: string;
  readonly type?: 'string' | 'boolean';
}

const FUNCTIONS: Partial<Record<BinaryOperator, keyof typeof operators>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '==': 'equals',
};

/** A call of one of EL's functions in the runtime. */
export function el(page: PageContext, name: keyof typeof operators, ...args: string[]): string {
  return `${page.helper('el')}.${name}(${args.join(', ')})`;
}

export function asText(page: PageContext, value: Value): string {
  return value.type === 'string' ? value.code : el(page, 'text', value.code);
}

export function asTest(page: PageContext, value: Value): string {
  return value.type === 'boolean' ? value.code : el(page, 'test', value.code);
}

function emitNumber(site: Site, { digits, isDouble }: ExpressionOf<'number'>): string {
  const value = Number(digits);
  if (isDouble)
    return Number.isInteger(value) && !site.page.module.options.forTypes
      ? el(site.page, 'double', String(value))
      : String(value);
  return Number.isSafeInteger(value) ? String(value) : `${BigInt(digits)}n`;
}

function emitBinary(site: Site, node: ExpressionOf<'binary'>): Value {
  const { page } = site;
  const { operator } = node;
  const [left, right] = [emit(site, node.left), emit(site, node.right)];
  const name = FUNCTIONS[operator];
  if (name)
    return { code: el(page, name, left.code, right.code), ...(name === 'equals' && { type: 'boolean' }) };
  if (operator === '+=') return { code: `(${asText(page, left)} + ${asText(page, right)})`, type: 'string' };
  if (operator === '!=') return { code: `!${el(page, 'equals', left.code, right.code)}`, type: 'boolean' };
  if (operator === '&&' || operator === '||')
    return { code: `(${asTest(page, left)} ${operator} ${asTest(page, right)})`, type: 'boolean' };
  return { code: `(${el(page, 'compare', left.code, right.code)} ${operator} 0)`, type: 'boolean' };
}

function emitUnary(site: Site, { operator, operand }: ExpressionOf<'unary'>): Value {
  const value = emit(site, operand);
  if (operator === '!') return { code: `!${asTest(site.page, value)}`, type: 'boolean' };
  if (operator === 'empty') return { code: el(site.page, 'empty', value.code), type: 'boolean' };
  return {
    code:
      operand.kind === 'number' && !operand.isDouble ? `-${value.code}` : el(site.page, 'negate', value.code),
  };
}

export function emitKey(site: Site, node: ExpressionOf<'property' | 'index'>): string {
  if (node.kind === 'index') return emit(site, node.key).code;
  noteMember(site.page, node.name);
  return quote(node.name);
}

function emitPath(site: Site, node: ExpressionOf<'property' | 'index'>): string {
  if (site.page.module.options.forTypes) return emitTypedMember(site, node);
  const keys: string[] = [];
  let target: Expression = node;
  for (; target.kind === 'property' || target.kind === 'index'; target = target.target)
    keys.unshift(emitKey(site, target));
  return el(site.page, 'get', emit(site, target).code, ...keys);
}

function withVariables(site: Site, names: readonly string[]): [variables: string[], Site] {
  let { frame } = site;
  const variables = names.map((name) => {
    let variable: string;
    [variable, frame] = declare(site.page, frame, name, name);
    return variable;
  });
  return [variables, { ...site, frame }];
}

/** `a = 1; a * 2`: the names that are assigned are variables of the expression. */
function emitSequence(site: Site, items: readonly Expression[]): string {
  const assigned = items.flatMap((item) =>
    item.kind === 'assignment' && item.target.kind === 'name' ? item.target.name : [],
  );
  const [variables, inner] = withVariables(site, [...new Set(assigned)]);
  const steps = items.map((item) => {
    const variable =
      item.kind === 'assignment' &&
      item.target.kind === 'name' &&
      inner.frame.variables.get(item.target.name);
    return item.kind === 'assignment' && variable
      ? `${variable} = ${emit(inner, item.value).code}`
      : emit(inner, item).code;
  });
  const declarations = variables.map((variable) => `let ${variable}: unknown = null; `).join('');
  return `(() => { ${declarations}${steps
    .slice(0, -1)
    .map((step) => `${step}; `)
    .join('')}return ${steps.at(-1)}; })()`;
}

function emitLambda(site: Site, { parameters, body }: ExpressionOf<'lambda'>): string {
  const [variables, inner] = withVariables(site, parameters);
  const type = site.page.module.options.forTypes
    ? site.page.module.importName('zulc/runtime/internal', 'type Untyped')
    : 'unknown';
  return `((${variables.map((variable) => `${variable}: ${type}`).join(', ')}): unknown => ${emit(inner, body).code})`;
}

/** TypeScript for an EL expression. */
export function emit(site: Site, node: Expression): Value {
  const { page } = site;
  const list = (items: readonly Expression[]): string =>
    `[${items.map((item) => emit(site, item).code).join(', ')}]`;
  switch (node.kind) {
    case 'literal':
      if (typeof node.value === 'string') return { code: quote(node.value), type: 'string' };
      return { code: String(node.value) };
    case 'number':
      return { code: emitNumber(site, node) };
    case 'name':
      return { code: page.module.mark(site.source.at(node.start)) + emitName(site, node.name) };
    case 'property':
    case 'index':
      return { code: emitPath(site, node) };
    case 'call':
      return { code: emitCall(site, node) };
    case 'function':
      return { code: emitFunction(site, node) };
    case 'unary':
      return emitUnary(site, node);
    case 'binary':
      return emitBinary(site, node);
    case 'conditional': {
      const [yes, no] = [emit(site, node.yes), emit(site, node.no)];
      const code = `(${asTest(page, emit(site, node.test))} ? ${yes.code} : ${no.code})`;
      return yes.type && yes.type === no.type ? { code, type: yes.type } : { code };
    }
    case 'lambda':
      return { code: emitLambda(site, node) };
    case 'list':
      return { code: list(node.items) };
    case 'set':
      return { code: `new Set<unknown>(${list(node.items)})` };
    case 'map':
      return { code: `new Map<unknown, unknown>([${node.entries.map(list).join(', ')}])` };
    case 'sequence':
      return { code: emitSequence(site, node.items) };
    case 'assignment': {
      const { target, value } = node;
      if (target.kind !== 'property' && target.kind !== 'index') return { code: emitSequence(site, [node]) };
      return {
        code: el(page, 'set', emit(site, target.target).code, emitKey(site, target), emit(site, value).code),
      };
    }
  }
}
