import { nearest } from '../../diagnostics/nearest.js';
import {
  literalText,
  type Expression as Syntax,
  type ExpressionOf as SyntaxOf,
} from '../../el/expression.js';
import { libraryMethod } from '../../java/library-index.js';
import { candidatesFor, resolveClass } from '../classes.js';
import { coreFunction, ZK_FUNCTION_CLASS } from '../directives/functions.js';
import { hostLibrary } from '../directives/host-functions.js';
import { NULL, type Expression } from '../tree/expressions.js';
import { analyseExpression, type Site } from './expression.js';
import { noteMember, staticClass } from './names.js';
import { textsOf } from './texts.js';

const TAKES_A_CLASS = /^(?:class|new\d?|isInstance)$/;

function isStreamChain(node: Expression): boolean {
  return node.kind === 'stream' || (node.kind === 'method' && isStreamChain(node.target));
}

/** Lets a call in EL count as one in a script does, since it can read a setting too. */
function noteUse({ page, source }: Site, call: Expression, args: readonly Syntax[]): Expression {
  const isProperty = call.kind === 'core-function' && call.name === 'property';
  if (!isProperty && call.kind !== 'method' && call.kind !== 'static-method') return call;
  const holder = call.kind === 'method' ? call.target : call.kind === 'static-method' ? call.type : undefined;
  page.scripts.usesInEl.push({
    name: isProperty ? 'getProperty' : call.name,
    receiver: isProperty ? 'Library' : holder?.kind === 'imported-class' ? holder.name : undefined,
    location: source.at(),
    args: args.map((arg) => ({
      location: source.at(arg.start),
      texts: () => textsOf(arg),
      parameter: () => undefined,
    })),
  });
  return call;
}

function analyseMethodCall(site: Site, callee: SyntaxOf<'property'>, args: Expression[]): Expression {
  const { page, source } = site;
  const { name } = callee;
  const isZkFunction =
    callee.target.kind === 'name' &&
    candidatesFor(page, callee.target.name).some((each) => ZK_FUNCTION_CLASS.test(each));
  const core = isZkFunction && coreFunction(page, name, args);
  if (core) return core;
  noteMember(page, name);
  const target = analyseExpression(site, callee.target);
  if (name === 'stream' && !args.length) return { kind: 'stream', source: target };
  const isForeign = isStreamChain(target) || target.kind === 'imported-class';
  const library = isForeign ? undefined : libraryMethod(name);
  return { kind: 'method', target, name, args, location: source.at(callee.nameStart), library, isForeign };
}

export function analyseCall(site: Site, { callee, args }: SyntaxOf<'call'>): Expression {
  const values = args.map((arg) => analyseExpression(site, arg));
  if (callee.kind === 'property') return noteUse(site, analyseMethodCall(site, callee, values), args);
  const type = callee.kind === 'name' && staticClass(site, callee.name, site.source.at(callee.start));
  return type
    ? { kind: 'core-function', name: 'construct', args: [type, ...values] }
    : { kind: 'call', callee: analyseExpression(site, callee), args: values };
}

/** `c:l('key')` */
export function analyseFunction(site: Site, { prefix, name, args, start }: SyntaxOf<'function'>): Expression {
  const { page, source } = site;
  const library = page.prefixes.get(prefix) ?? hostLibrary(page, prefix);
  const values = args.map((arg) => analyseExpression(site, arg));
  const className = library?.isCore && TAKES_A_CLASS.test(name) ? literalText(args[0]) : undefined;
  if (className) {
    const at = args[0].start + 1;
    values[0] = resolveClass(page, source.slice(at, at + className.length)) ?? NULL;
  }
  const call = library?.call(page, name, values);
  if (call) return noteUse(site, call, args);
  if (page.hasFunctionMappers) {
    page.needs.noteName(name);
    return { kind: 'mapped-function', prefix, name, args: values };
  }
  if (!library) {
    page.reporter.report('undeclared-taglib', source.at(start), { prefix, name });
    return (prefix === 'c' && coreFunction(page, name, values)) || NULL;
  }
  const near = nearest(name, library.names);
  page.reporter.report('unknown-function', source.at(start), {
    name: `${prefix}:${name}`,
    suggestion: near && `${prefix}:${near}`,
  });
  return NULL;
}
