import { join } from 'node:path';
import type { Snippet } from '../../diagnostics/snippet.js';
import { parseXml } from '../../parser/parse.js';
import { childText, elementsOf, type Directive } from '../../parser/tree.js';
import { isFile } from '../../project/project.js';
import { importClass, resolveClass } from '../classes.js';
import type { PageContext } from '../context.js';
import { required } from '../required.js';
import { asTest, asText, NULL, type Expression } from '../tree/expressions.js';

type Call = (page: PageContext, name: string, args: readonly Expression[]) => Expression | undefined;

/** The functions behind one prefix. `call` gives nothing for a name that it does not have. */
export interface FunctionLibrary {
  readonly isCore: boolean;
  readonly names: readonly string[];
  readonly call: Call;
}

/** ZK's own classes behind the core library, which pages also name directly. */
export const ZK_FUNCTION_CLASS = /^org\.zkoss\.(?:xel|web)\.fn\.\w+Fns$/;

const CORE_URI = /zkoss\.org\/(?:dsp|zk)\/(?:web\/|zk\/)?core$|\/core\.dsp\.tld$/;

const SECURITY_URI = /zkoss\.org\/zkspring\/security$/;
const SECURITY_FUNCTIONS = ['isAllGranted', 'isAnyGranted', 'isNoneGranted', 'getAuthentication'];

const CORE_ALIASES = new Map<string, string>([
  ...['cat3', 'cat4', 'cat5'].map((name) => [name, 'cat'] as const),
  ...['new', 'new1', 'new2', 'new3'].map((name) => [name, 'construct'] as const),
  ['getLabel', 'l2'],
  ['toInt', 'int'],
  ['toBoolean', 'boolean'],
  ['toNumber', 'number'],
  ['toDecimal', 'decimal'],
  ['isBrowser', 'browser'],
]);

export const coreFunction: Call = (page, called, args) => {
  if (called === 'class') return args[0];
  const name = called === 'getLabel' && args.length === 1 ? 'l' : (CORE_ALIASES.get(called) ?? called);
  const length = page.catalogue.coreFunctions[name];
  if (length === undefined) return undefined;
  if (name === 'l' || name === 'l2') page.needs.parts.add('labels');
  const isVariadic = name === 'cat' || name === 'construct';
  return {
    kind: 'core-function',
    name,
    args: isVariadic ? args : Array.from({ length }, (_, at) => args[at] ?? NULL),
  };
};

function add(page: PageContext, prefix: string, library: FunctionLibrary): void {
  const earlier = page.prefixes.get(prefix);
  page.prefixes.set(prefix, {
    isCore: library.isCore || !!earlier?.isCore,
    names: [...library.names, ...(earlier?.names ?? [])],
    call: (...args) => library.call(...args) ?? earlier?.call(...args),
  });
}

function coerce(type: string, arg: Expression): Expression {
  if (/^(?:java\.lang\.)?(?:int|long|short|Integer|Long)\b(?!\[)/.test(type))
    return { kind: 'core-function', name: 'int', args: [arg] };
  if (/^(?:java\.lang\.)?(?:double|float|Double|Float)\b(?!\[)/.test(type))
    return { kind: 'core-function', name: 'number', args: [arg] };
  if (/^(?:java\.lang\.)?String\b(?!\[)/.test(type)) return asText(arg);
  return /^boolean\b/.test(type) ? asTest(arg) : arg;
}

/** Functions that are static methods of a class. The class is looked for only if one is called. */
function staticMethods(className: Snippet, name?: string, signature = ''): FunctionLibrary {
  const [, method = name, parameters = ''] = /([\w$]+)\s*\(([^)]*)\)/.exec(signature) ?? [];
  const types = parameters.split(',').map((type) => type.trim());
  const call: Call = (page, called, given) => {
    if (name && called !== name) return undefined;
    if (ZK_FUNCTION_CLASS.test(className.text)) return coreFunction(page, method ?? called, given);
    const type = resolveClass(page, className);
    const args = given.map((arg, index) => coerce(types[index] ?? '', arg));
    page.needs.noteName(method ?? called);
    return type ? { kind: 'static-method', type, name: method ?? called, args } : NULL;
  };
  return { isCore: false, names: name ? [name] : [], call };
}

function securityFunctions(uri: Snippet): FunctionLibrary {
  const call: Call = (page, name, args) => {
    if (!SECURITY_FUNCTIONS.includes(name)) return undefined;
    const type = importClass(page.unit, 'org.zkoss.spring.security.SecurityUtil', uri.at())!;
    return { kind: 'static-method', type, name, args: args.map(asText) };
  };
  return { isCore: false, names: SECURITY_FUNCTIONS, call };
}

export function readXelMethod(page: PageContext, directive: Directive): void {
  const [prefix, name, className, signature] = ['prefix', 'name', 'class', 'signature'].map((each) =>
    required(page, directive, each),
  );
  if (prefix && name && className && signature)
    add(page, prefix.text, staticMethods(className, name.text, signature.text));
}

export function readTaglib(page: PageContext, directive: Directive): void {
  const [prefix, uri] = ['prefix', 'uri'].map((each) => required(page, directive, each));
  if (!prefix || !uri) return;
  if (CORE_URI.test(uri.text)) {
    const names = [...Object.keys(page.catalogue.coreFunctions), ...CORE_ALIASES.keys(), 'class'];
    return add(page, prefix.text, {
      isCore: true,
      names,
      call: coreFunction,
    });
  }
  if (SECURITY_URI.test(uri.text)) return add(page, prefix.text, securityFunctions(uri));
  const { project } = page;
  const location = project.configuration.taglibLocations.get(uri.text) ?? uri.text;
  const path = [
    project.locate(location, uri.file.path),
    ...project.sourceRoots.map((folder) => join(folder, location)),
  ].find(isFile);
  if (!path || !project.allows(path)) {
    page.reporter.report('missing-taglib', uri.at(), { uri: uri.text });
    return add(page, prefix.text, { isCore: false, names: [], call: () => NULL });
  }
  const taglib = parseXml(page.unit.read(path), page.reporter)?.root;
  add(page, prefix.text, { isCore: false, names: [], call: () => undefined });
  for (const element of taglib ? elementsOf(taglib) : []) {
    const className = childText(element, `${element.name}-class`);
    const name = element.name === 'function' ? childText(element, 'name')?.text : undefined;
    if (className)
      add(page, prefix.text, staticMethods(className, name, childText(element, 'function-signature')?.text));
  }
}
