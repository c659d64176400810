import { join } from 'node:path';
import { parseXml } from '../../parser/parse.js';
import { childText, elementsOf, type Directive } from '../../parser/tree.js';
import { isFile } from '../../project/project.js';
import * as core from '../../runtime/zk/core-functions.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { resolveClass } from '../classes.js';
import type { Frame, PageContext } from '../context.js';
import { JAVA } from '../module.js';
import { useLabels } from '../other-pages.js';
import { required } from '../required.js';
import { quote } from '../writer.js';

type Call = (page: PageContext, frame: Frame, name: string, args: string[]) => string | undefined;

/** The functions behind one prefix. `call` gives nothing for a name that it does not have. */
export interface FunctionLibrary {
  readonly isCore: boolean;
  readonly names: readonly string[];
  readonly call: Call;
}

/** ZK's own classes behind the core library, which pages also name directly. */
export const ZK_FUNCTION_CLASS = /^org\.zkoss\.(?:xel|web)\.fn\.\w+Fns$/;

const CORE_URI = /zkoss\.org\/(?:dsp|zk)\/(?:web\/|zk\/)?core$|\/core\.dsp\.tld$/;

const CORE_ALIASES = new Map<string, keyof typeof core>([
  ...['cat3', 'cat4', 'cat5'].map((name) => [name, 'cat'] as const),
  ...['new', 'new1', 'new2', 'new3'].map((name) => [name, 'construct'] as const),
  ['getLabel', 'l2'],
  ['toInt', 'int'],
  ['toBoolean', 'boolean'],
  ['toNumber', 'number'],
  ['toDecimal', 'decimal'],
  ['isBrowser', 'browser'],
]);

export function coreFunction(page: PageContext, name: string, args: string[]): string | undefined {
  if (name === 'class') return args[0];
  const exported = name === 'getLabel' && args.length === 1 ? 'l' : (CORE_ALIASES.get(name) ?? name);
  if (!Object.hasOwn(core, exported)) return undefined;
  if (exported === 'l' || exported === 'l2') useLabels(page.module);
  const { length } = core[exported as keyof typeof core];
  const isVariadic = exported === 'cat' || exported === 'construct';
  const fitted = isVariadic ? args : Array.from({ length }, (_, index) => args[index] ?? 'null');
  return `${page.helper('core')}.${exported}(${fitted.join(', ')})`;
}

function add(page: PageContext, prefix: string, library: FunctionLibrary): void {
  const earlier = page.prefixes.get(prefix);
  page.prefixes.set(prefix, {
    isCore: library.isCore || !!earlier?.isCore,
    names: [...library.names, ...(earlier?.names ?? [])],
    call: (...args) => library.call(...args) ?? earlier?.call(...args),
  });
}

function coerce(page: PageContext, type: string, arg: string): string {
  if (/^(?:java\.lang\.)?(?:int|long|short|Integer|Long)\b(?!\[)/.test(type))
    return `${page.helper('core')}.int(${arg})`;
  if (/^(?:java\.lang\.)?(?:double|float|Double|Float)\b(?!\[)/.test(type))
    return `${page.helper('core')}.number(${arg})`;
  if (/^(?:java\.lang\.)?String\b(?!\[)/.test(type)) return `${page.helper('el')}.text(${arg})`;
  return /^boolean\b/.test(type) ? `${page.helper('el')}.test(${arg})` : arg;
}

/** Functions that are static methods of a class. The class is looked for only if one is called. */
function staticMethods(className: Snippet, name?: string, signature = ''): FunctionLibrary {
  const [, method = name, parameters = ''] = /([\w$]+)\s*\(([^)]*)\)/.exec(signature) ?? [];
  const types = parameters.split(',').map((type) => type.trim());
  const call: Call = (page, frame, called, args) => {
    if (name && called !== name) return undefined;
    if (ZK_FUNCTION_CLASS.test(className.text)) return coreFunction(page, method ?? called, args);
    const type = resolveClass(page, frame, className);
    if (className.text.endsWith('.Labels')) useLabels(page.module);
    const values = args.map((arg, index) => coerce(page, types[index] ?? '', arg));
    return type
      ? `${page.module.importName(JAVA, 'invoke')}(${[type.code, quote(method ?? called), ...values].join(', ')})`
      : 'null';
  };
  return { isCore: false, names: name ? [name] : [], call };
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
  const { module } = page;
  if (CORE_URI.test(uri.text)) {
    const names = [...Object.keys(core), ...CORE_ALIASES.keys(), 'class'];
    return add(page, prefix.text, {
      isCore: true,
      names,
      call: (inner, _, name, args) => coreFunction(inner, name, args),
    });
  }
  const { project } = module;
  const location = project.configuration.taglibLocations.get(uri.text) ?? uri.text;
  const path = [
    project.locate(location, uri.file.path),
    ...project.sourceRoots.map((folder) => join(folder, location)),
  ].find(isFile);
  if (!path || !module.project.allows(path)) {
    page.reporter.report('missing-taglib', uri.at(), { uri: uri.text });
    return add(page, prefix.text, { isCore: false, names: [], call: () => 'null' });
  }
  const taglib = parseXml(module.read(path), page.reporter)?.root;
  add(page, prefix.text, { isCore: false, names: [], call: () => undefined });
  for (const element of taglib ? elementsOf(taglib) : []) {
    const className = childText(element, `${element.name}-class`);
    const name = element.name === 'function' ? childText(element, 'name')?.text : undefined;
    if (className)
      add(page, prefix.text, staticMethods(className, name, childText(element, 'function-signature')?.text));
  }
}
