import { nearest } from '../../diagnostics/nearest.js';
import { literalText, type Expression, type ExpressionOf } from '../../el/expression.js';
import { libraryMethod } from '../../java/library-index.js';
import { candidatesFor, resolveClass } from '../classes.js';
import { coreFunction, ZK_FUNCTION_CLASS } from '../directives/functions.js';
import { JAVA } from '../module.js';
import { quote } from '../writer.js';
import { el, emit, type Site } from './expression.js';
import { noteMember, staticClass } from './names.js';

const TAKES_A_CLASS = /^(?:class|new\d?|isInstance)$/;

function isStreamChain(node: Expression): boolean {
  if (node.kind !== 'call' || node.callee.kind !== 'property') return false;
  return node.callee.name === 'stream' || isStreamChain(node.callee.target);
}

function emitMethodCall(site: Site, callee: ExpressionOf<'property'>, args: string[]): string {
  const { page } = site;
  const { module } = page;
  const { name, target } = callee;
  if (
    target.kind === 'name' &&
    candidatesFor(page, target.name).some((each) => ZK_FUNCTION_CLASS.test(each))
  ) {
    const core = coreFunction(page, name, args);
    if (core) return core;
  }
  noteMember(page, name);
  const receiver = emit(site, target).code;
  if (name === 'stream' && !args.length) return el(page, 'stream', receiver);
  const isOwn = isStreamChain(target) || (target.kind === 'name' && staticClass(site, target.name));
  const method = isOwn ? undefined : libraryMethod(name);
  if (module.options.forTypes) {
    const types = module.helper('types');
    if (method || isOwn || /^(get|is)[A-Z]/.test(name))
      return `${types}.untyped(${[receiver, ...args].join(', ')})`;
    return `${types}.bean(${receiver}).${module.mark(site.source.at(callee.nameStart))}${name}(${args.map((arg) => `${types}.untyped(${arg})`).join(', ')})`;
  }
  const how = method ? [module.importName(JAVA, method)] : [module.importName(JAVA, 'invoke'), quote(name)];
  return el(page, 'callOn', receiver, ...how, ...args);
}

export function emitCall(site: Site, { callee, args }: ExpressionOf<'call'>): string {
  const values = args.map((arg) => emit(site, arg).code);
  if (callee.kind === 'property') return emitMethodCall(site, callee, values);
  const type = callee.kind === 'name' && staticClass(site, callee.name);
  if (type) return `${site.page.helper('core')}.construct(${[type, ...values].join(', ')})`;
  return el(site.page, 'call', emit(site, callee).code, ...values);
}

/** `c:l('key')` */
export function emitFunction(site: Site, { prefix, name, args, start }: ExpressionOf<'function'>): string {
  const { page, frame, source } = site;
  const library = page.prefixes.get(prefix);
  const values = args.map((arg) => emit(site, arg).code);
  const className = library?.isCore && TAKES_A_CLASS.test(name) ? literalText(args[0]) : undefined;
  if (className) {
    const at = args[0].start + 1;
    values[0] = resolveClass(page, frame, source.slice(at, at + className.length))?.code ?? 'null';
  }
  const code = library?.call(page, frame, name, values);
  if (code) return code;
  if (page.hasFunctionMappers)
    return `${page.helper('callMapped')}(${['scope.page', quote(prefix), quote(name), ...values].join(', ')})`;
  if (!library) {
    page.reporter.report('undeclared-taglib', source.at(start), { prefix, name });
    return (prefix === 'c' && coreFunction(page, name, values)) || 'null';
  }
  const near = nearest(name, library.names);
  page.reporter.report('unknown-function', source.at(start), {
    name: `${prefix}:${name}`,
    suggestion: near && `${prefix}:${near}`,
  });
  return 'null';
}
