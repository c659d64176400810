import { dirname, resolve } from 'node:path';
import type { Script } from '../../java/host.js';
import { isFile } from '../../project/project.js';
import * as implicitObjects from '../../runtime/zk/implicit-objects.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import type { InlinePages } from '../inline-pages.js';
import { RUNTIME, type Module } from '../module.js';
import { declaredBy, freeNames, type AstNode, type FreeName } from './free-names.js';
import { markPositions, parseScript, walk, type ParsedScript } from './parse-script.js';

/** A script in TypeScript or JavaScript, with the variable of its `self`. */
export interface PageScript extends Script {
  readonly language: 'TypeScript' | 'JavaScript';
  readonly self: string;
}

/** Globals of a browser that Node lacks. They keep their types; any other unknown name is looked up at run time. */
const BROWSER_GLOBALS =
  /^(?:window|document|location|history|navigator|localStorage|sessionStorage|confirm|prompt|getComputedStyle|matchMedia|requestAnimationFrame|WebSocket|EventSource|HTML\w*Element)$/;
const IMPLICIT = ['event', 'arg', 'each', 'forEachStatus', ...Object.keys(implicitObjects)];

function resolveImport(code: Snippet, specifier: string): string {
  if (!specifier.startsWith('.')) return specifier;
  const path = resolve(dirname(code.file.path), specifier);
  return [path, path.replace(/\.js$/, '.ts'), `${path}.ts`, `${path}.js`].find(isFile) ?? path;
}

/** Moves a script's imports to the module. They hold for all the scripts of the page. */
function hoistImports(
  module: Module,
  code: Snippet,
  { program, text }: ParsedScript,
  imported: Map<string, string>,
): void {
  for (const statement of program.body.filter(({ type }) => type === 'ImportDeclaration')) {
    const source = statement.source as AstNode;
    const from = resolveImport(code, source.value as string);
    const specifiers = statement.specifiers as AstNode[];
    text.remove(statement.start, statement.end);
    if ((source.value as string).startsWith('.') && !isFile(from.split('?')[0])) {
      module.reporter.report('missing-file', code.at(source.start), { path: source.value as string });
      continue;
    }
    if (!specifiers.length) module.importEffect(from);
    for (const specifier of specifiers) {
      const local = (specifier.local as AstNode).name as string;
      const name =
        specifier.type === 'ImportNamespaceSpecifier'
          ? '*'
          : (((specifier.imported as AstNode | undefined)?.name as string | undefined) ?? 'default');
      const isType = name !== '*' && (statement.importKind === 'type' || specifier.importKind === 'type');
      imported.set(local, module.importName(from, isType ? `type ${name}` : name, local));
    }
  }
}

function awaitsAtTopLevel(program: AstNode): boolean {
  let awaits = false;
  walk(program, (node) => {
    awaits ||= node.type === 'AwaitExpression' || node.await === true;
    return !node.type.includes('Function');
  });
  return awaits;
}

function variablesOf({ program }: ParsedScript): { name: string; isMutable: boolean }[] {
  return program.body
    .map((statement) =>
      statement.type === 'ExportNamedDeclaration' && statement.declaration
        ? (statement.declaration as AstNode)
        : statement,
    )
    .filter(({ type, declare }) => !declare && !/^TS(?:Interface|TypeAlias)|^Import/.test(type))
    .flatMap((statement) =>
      declaredBy(statement).map((name) => ({
        name,
        isMutable: statement.kind === 'let' || statement.kind === 'var',
      })),
    );
}

/** Markup that is given to `createComponentsDirectly` as a literal becomes a page of the module. */
function compileLiteralMarkup(
  module: Module,
  code: Snippet,
  { program, text }: ParsedScript,
  inlinePages: InlinePages,
): void {
  walk(program, (node) => {
    const method = ((node.callee as AstNode | undefined)?.property as AstNode | undefined)?.name;
    const [markup] = method === 'createComponentsDirectly' ? (node.arguments as AstNode[]) : [];
    if (!markup) return;
    const pieces = markup.quasis as { value: { cooked: string } }[] | undefined;
    const literal = pieces?.length === 1 ? pieces[0].value.cooked : markup.value;
    const advice = 'Put it in a page, and pass what varies as arguments to createComponents.';
    if (typeof literal === 'string')
      text.update(markup.start, markup.end, inlinePages.add(literal, code.at(markup.start)));
    else module.reporter.report('computed-code', code.at(markup.start), { what: 'Markup', advice });
  });
}

/** Compiles the TypeScript and JavaScript scripts of a page to functions of a `ScriptScope`. */
export function compileScripts(
  module: Module,
  scripts: readonly PageScript[],
  ids: ReadonlySet<string>,
  namesType: string,
  inlinePages: InlinePages,
): string[] {
  const imported = new Map<string, string>();
  const parsed = scripts.map(({ code, language }) => parseScript(module, code, language));
  const known = new Set([...ids, ...IMPLICIT]);
  scripts.forEach(({ code, kind }, index) => {
    const script = parsed[index];
    if (script) hoistImports(module, code, script, imported);
    if (script && kind === 'block') for (const { name } of variablesOf(script)) known.add(name);
  });

  const resolveName = ({ node: { name }, isType }: FreeName, self: string): string => {
    if (imported.has(name)) return imported.get(name)!;
    if (!isType && name === 'self') return self;
    if (!isType && known.has(name)) return `names.${name}`;
    if (module.catalogue.exports.includes(name)) return module.importName(RUNTIME, name);
    return isType || name in globalThis || BROWSER_GLOBALS.test(name) ? name : `names.${name}`;
  };

  return scripts.map(({ code, kind, language, self }, index) => {
    const script = parsed[index];
    if (!script) return '() => {}';
    module.hasUntypedCode ||= language === 'JavaScript';
    const { program, text } = script;
    for (const free of freeNames(program)) {
      const { node, parent } = free;
      const resolved = resolveName(free, self);
      // The lookup must not become the `this` of a global function.
      const isUnknownCall =
        parent.callee === node &&
        parent.type === 'CallExpression' &&
        resolved.startsWith('names.') &&
        !known.has(node.name);
      const replacement = parent.shorthand
        ? `${node.name}: ${resolved}`
        : isUnknownCall
          ? `${resolved}.bind(undefined)`
          : resolved;
      if (resolved !== node.name) text.update(node.start, node.start + node.name.length, replacement);
    }
    for (const { type, start, declaration } of program.body) {
      if (type === 'ExportNamedDeclaration' && declaration)
        text.remove(start, (declaration as AstNode).start);
    }
    compileLiteralMarkup(module, code, script, inlinePages);
    const last = program.body.at(-1);
    // The promise of a call such as `save()` is the handler's, so that its failure is shown.
    if (kind === 'handler' && last?.type === 'ExpressionStatement') text.prependLeft(last.start, 'return ');
    markPositions(module, code, script);

    const accessors = variablesOf(script).map(
      ({ name, isMutable }) =>
        `get ${name}() { return ${name}; }${isMutable ? `, set ${name}(value$) { ${name} = value$; }` : ''}`,
    );
    const publish =
      kind === 'block' && accessors.length
        ? ` script.publish({ ${[...new Set(accessors)].join(', ')} });`
        : '';
    return `${awaitsAtTopLevel(program) ? 'async ' : ''}(script) => { const names = script.names<${namesType}>(); {${publish}\n${text}\n} }`;
  });
}
