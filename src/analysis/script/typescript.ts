// Zscript and handlers in TypeScript or JavaScript.
import type { Script } from '../../java/host.js';
import { RUNTIME } from '../../project/entries.js';
import { isFile } from '../../project/project.js';
import {
  nameOf,
  resolveImport,
  walk,
  type AstNode,
  type ParsedScript,
} from '../../project/script-modules.js';
import type { PageContext } from '../context.js';
import type { FreeName, Range, ScriptImport, TypedScript } from '../tree/scripts.js';
import { positionsIn } from './parse.js';
import { asNode, scopesOf, type Variable } from './scopes.js';

/** Globals of a browser that Node lacks. They keep their types; any other unknown name is looked up at run time. */
const BROWSER_GLOBALS =
  /^(?:window|document|location|history|navigator|localStorage|sessionStorage|confirm|prompt|getComputedStyle|matchMedia|requestAnimationFrame|WebSocket|EventSource|HTML\w*Element)$/;

/** A script's imports, which hold for all the scripts of its page. A file that is missing is reported. */
export function importsIn(page: PageContext, { code, program }: ParsedScript): ScriptImport[] {
  return program.body.flatMap((statement): ScriptImport[] => {
    if (statement.type !== 'ImportDeclaration') return [];
    const path = nameOf(statement.source)!;
    const location = code.at((statement.source as AstNode).start);
    const from = resolveImport(code.file.path, path);
    if (path.startsWith('.') && !isFile(from.split('?')[0])) {
      page.reporter.report('missing-file', location, { path });
      return [];
    }
    if (isFile(from) && from !== path && statement.importKind !== 'type')
      page.needs.noteModule(from, location);
    const specifiers = statement.specifiers as AstNode[];
    if (!specifiers.length) return [{ from, exported: '', local: '' }];
    return specifiers.map((specifier) => {
      const name =
        specifier.type === 'ImportNamespaceSpecifier' ? '*' : (nameOf(specifier.imported) ?? 'default');
      const isType = name !== '*' && (statement.importKind === 'type' || specifier.importKind === 'type');
      return { from, exported: isType ? `type ${name}` : name, local: nameOf(specifier.local)! };
    });
  });
}

function awaitsAtTopLevel(program: AstNode): boolean {
  let awaits = false;
  walk(program, (node) => {
    awaits ||= node.type === 'AwaitExpression' || node.await === true;
    return !node.type.includes('Function');
  });
  return awaits;
}

/** The statement that declares a variable, where it makes a value. */
function declarationOf({ defs }: Variable): AstNode | undefined {
  return defs
    .filter(({ isVariableDefinition }) => isVariableDefinition)
    .map(({ type, node, parent }) => asNode(type === 'Variable' ? parent : node))
    .find(({ declare }) => !declare);
}

/** The classes that a script declares at its top level. */
export function classesIn(script: ParsedScript): string[] {
  return scopesOf(script).declared.flatMap(({ name, defs }) => (defs[0]?.type === 'ClassName' ? name : []));
}

function removedFrom({ type, start, end, declaration }: AstNode): Range[] {
  if (type === 'ImportDeclaration') return [{ start, end }];
  return type === 'ExportNamedDeclaration' && declaration
    ? [{ start, end: (declaration as AstNode).start }]
    : [];
}

/** All of a script that does not depend on the rest of its page. */
export function typedScriptOf(
  parsed: ParsedScript,
  kind: Script['kind'],
  language: TypedScript['language'],
): TypedScript {
  const { code, program } = parsed;
  const last = program.body.at(-1);
  const published = (kind === 'block' ? scopesOf(parsed).declared : []).flatMap((variable) => {
    const declaration = declarationOf(variable);
    const isMutable = declaration?.kind === 'let' || declaration?.kind === 'var';
    return declaration ? [{ name: variable.name, isMutable }] : [];
  });
  return {
    language,
    code,
    positions: positionsIn(parsed),
    removed: program.body.flatMap(removedFrom),
    awaits: awaitsAtTopLevel(program),
    // The promise of a call such as `save()` is the handler's, so that its failure is shown.
    result: kind === 'handler' && last?.type === 'ExpressionStatement' ? last.start : undefined,
    published,
    freeNames: [],
    markup: [],
  };
}

/** Resolves the names that a script does not declare. `known` are those that its page certainly has. */
export function freeNamesIn(page: PageContext, script: ParsedScript, known: ReadonlySet<string>): FreeName[] {
  const [callees, shorthands] = [new Set<unknown>(), new Set<number>()];
  walk(script.program, (node) => {
    if (node.type === 'CallExpression') callees.add(node.callee);
    if (node.shorthand) shorthands.add(node.start);
  });
  const meaningOf = (name: string, isValue: boolean, isCalled: boolean): FreeName['meaning'] | undefined => {
    const imported = page.scripts.imports.findLast(({ local }) => local === name);
    if (imported) return imported;
    if (isValue && (name === 'self' || known.has(name))) return name === 'self' ? name : 'page';
    if (page.catalogue.exports.includes(name)) return { from: RUNTIME, exported: name, local: name };
    if (!isValue || name in globalThis || BROWSER_GLOBALS.test(name)) return undefined;
    return isCalled ? 'page-function' : 'page';
  };
  const inTypes: Range[] = [];
  walk(script.program, (node) => void (node.type === 'TSTypeQuery' && inTypes.push(node)));
  return scopesOf(script).free.flatMap(({ identifier, isValueReference }) => {
    const { start } = asNode(identifier);
    const isValue = isValueReference && !inTypes.some((type) => type.start <= start && start < type.end);
    const meaning = meaningOf(identifier.name, isValue, callees.has(identifier));
    return meaning ? [{ start, name: identifier.name, isShorthand: shorthands.has(start), meaning }] : [];
  });
}
