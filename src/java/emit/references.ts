import type { ClassInfo } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { LIBRARY } from '../model/modules.js';
import type { ClassName } from '../model/project.js';
import { erased, isDynamic, type JavaType, unboxed, width } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import type { Output } from './output.js';
import type { Scope } from './scope.js';

function isInThisTree(info: JavaClass, out: Output): boolean {
  const top = info.outer ? isInThisTree(info.outer, out) : info.node.origin === out.root.origin;
  return top || info.isLocal;
}

/** Imports a class under a name that no class declared here has, as when `Label` extends ZK's. */
function imported(from: string, name: string, { host, unit }: Output): string {
  return host.importName(from, name, unit.classes.has(name) ? `${name}$imported` : undefined);
}

/** The object through which a script reaches the page's variables. */
export function scriptVariables(out: Output): string {
  out.script!.usesVariables = true;
  return 'vars';
}

/** The code for a class as a value, if it has one. */
export function classCode(info: ClassInfo | undefined, out: Output): string | undefined {
  if (info instanceof JavaClass) {
    if (isInThisTree(info, out)) return info.binding;
    return info.unit.path
      ? imported(info.unit.path, info.binding, out)
      : `${scriptVariables(out)}.${info.binding}`;
  }
  if (!info?.exported?.isValue) return undefined;
  const [name, ...members] = info.exported.name.split('.');
  const holder = info.exported.from === LIBRARY ? out.library(name) : imported(info.exported.from, name, out);
  return holder.endsWith(')') ? `(${holder})` : [holder, ...members].join('.');
}

/** The code for a class as a value. If it has none, that is reported. */
export function requireClass(name: ClassName, node: Node, scope: Scope): string | undefined {
  const code = classCode(name.statics, scope.out);
  if (!code) scope.out.unavailable(node, name.type.missing ?? name.qualified.replace(/.*#/, ''));
  return code;
}

function importedType(info: ClassInfo, out: Output): string | undefined {
  if (info instanceof JavaClass) {
    if (!info.name) return undefined;
    return isInThisTree(info, out) ? info.binding : out.host.importType!(info.unit.path!, info.binding);
  }
  if (!info.exported?.isType) return undefined;
  const { from, name } = info.exported;
  return from === LIBRARY ? out.library(name) : out.host.importType!(from, name);
}

/** A type in TypeScript's syntax. */
export function typeText(given: JavaType, out: Output): string {
  const type = erased(given);
  const name = unboxed(type).name;
  if (name === 'String' || name === 'char') return 'string';
  if (name === 'boolean' || name === 'void') return name;
  if (width(type) >= 0) return 'number';
  if (!out.lasting || isDynamic(type)) return out.library('Dynamic');
  const arg = (at: number): string =>
    type.args[at] && !given.bound ? typeText(type.args[at], out) : out.library('Dynamic');
  if (name === '[]' || name === 'List') return `${arg(0)}[]`;
  if (name === 'Collection') return `Iterable<${arg(0)}>`;
  if (name === 'Set') return `Set<${arg(0)}>`;
  if (name === 'Map') return `Map<${arg(0)}, ${arg(1)}>`;
  if (name === 'Date') return 'Date';
  // The runtime's interfaces are met by shape, in ways that Java's declarations do not spell out.
  const className =
    type.info && !(type.info.isInterface && type.info.origin === 'runtime') && importedType(type.info, out);
  return className ? className + typeArguments(type, out) : out.library('Dynamic');
}

/** The type arguments of a generic TypeScript class. Those of Java's classes are erased. */
export function typeArguments(type: JavaType, out: Output, info = type.info): string {
  if (!info || info.origin === 'java' || info.typeParameters.length === 0) return '';
  const texts = info.typeParameters.map((parameter, at) => {
    const fits = type.args.length === info.typeParameters.length && isDynamic(parameter);
    return fits ? typeText(type.args[at], out) : out.library('Dynamic');
  });
  return `<${texts.join(', ')}>`;
}

/** Whether TypeScript sees a declaration of this type as `Dynamic`. */
export function isLooseType(type: JavaType, out: Output): boolean {
  return typeText(type, out) === out.library('Dynamic');
}
