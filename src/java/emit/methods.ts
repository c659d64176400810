import type { Node } from '../syntax/node.js';
import type { Method } from '../model/class-info.js';
import type { JavaClass } from '../model/java-class.js';
import { ancestorsOf, findProperty } from '../model/lookup.js';
import {
  accessorOf,
  decapitalized,
  isOverloaded,
  methodName,
  overloadName,
  overloadsOf,
} from '../model/naming.js';
import { methodDecorators } from './annotations.js';
import { bindingAdapter } from './binder-calls.js';
import { typeText } from './references.js';
import type { Scope } from './scope.js';
import { argumentsFrom, mostSpecificFirst, parameterList, suits } from './signatures.js';
import { returning, statements } from './statements.js';
import { braces, quote } from './value.js';

function head(method: Method, name: string, scope: Scope): string {
  const accessor = accessorOf(method);
  const start = `${method.isStatic ? 'static ' : ''}${accessor ? `${accessor.kind} ` : ''}${name}(${parameterList(method, scope)})`;
  return accessor?.kind === 'set' ? start : `${start}: ${typeText(method.returns, scope.out)}`;
}

/** In code to keep, a method that cannot be wholly translated is left for a person to write. */
function methodBody(block: Node, scope: Scope): string[] {
  const { out } = scope;
  const { gaps } = out;
  const lines = statements(block, scope);
  return out.lasting && out.gaps > gaps ? [...out.original(block), `throw ${out.nothing.code};`] : lines;
}

function methodDeclaration(method: Method, around: Scope): string[] {
  const { out } = around;
  const node = method.node!;
  const scope = around.inner({
    types: around.types.within(node),
    returns: returning(method.returns, around),
  });
  const name = accessorOf(method)?.name ?? (isOverloaded(method) ? overloadName(method) : methodName(method));
  const signature = head(method, name, scope);
  const block = node.find('body');
  if (node.hasModifier('native')) out.unsupported(node, 'A native method');
  const adapter = bindingAdapter(method, name, around);
  const declaration = block ? `${signature} ${braces(methodBody(block, scope))}` : `abstract ${signature};`;
  const decorators = adapter || !block ? [] : methodDecorators(method, name, around);
  return [
    [...out.comments(node.comments), ...decorators, out.mark(node) + declaration].join('\n'),
    ...(adapter ? [adapter] : []),
  ];
}

/** The method that callers name, which passes each call to the overload that suits its arguments. */
function dispatcher(method: Method, scope: Scope): string {
  const { out } = scope;
  const name = methodName(method);
  const all = overloadsOf(method);
  const own = all.filter((one) => one.owner === method.owner || isOverloaded(one));
  const branches = mostSpecificFirst(own).map(
    (one) =>
      `if (${suits(one, all, 'args', out)}) return this.${overloadName(one)}(${argumentsFrom('args', one, out)});`,
  );
  const fromAbove = all.some((one) => !own.includes(one) && !one.owner.isInterface);
  const last = fromAbove
    ? `return Reflect.apply(super.${name}, this, args);`
    : `return ${out.library('noOverload')}(${quote(method.name)});`;
  const dynamic = out.library('Dynamic');
  return `${method.isStatic ? 'static ' : ''}${name}(...args: ${dynamic}[]): ${dynamic} ${braces([...branches, last])}`;
}

/** A class that declares half of an accessor would hide the other half, so that is passed on. */
function otherHalves(owner: JavaClass, scope: Scope): string[] {
  const { out } = scope;
  const own = owner.members.methods.filter(
    (method) => !method.isAbstract && out.ships(owner, `${method.name}()`),
  );
  const declared = own.flatMap((method) => accessorOf(method) ?? []);
  const inherited = ancestorsOf(owner).flatMap((info) =>
    info.members.methods.filter((method) => !method.isAbstract),
  );
  const dynamic = out.library('Dynamic');
  return declared.flatMap(({ kind, name }) => {
    if (declared.some((other) => other.name === name && other.kind !== kind)) return [];
    const setter = own.find(
      (method) =>
        kind === 'get' &&
        method.name.startsWith('set') &&
        method.parameters.length === 1 &&
        decapitalized(method.name.slice(3) || '_') === name,
    );
    if (setter) return `set ${name}(value: ${dynamic}) ${braces([`this.${methodName(setter)}(value);`])}`;
    const isAbove =
      findProperty(owner.type, name) ??
      inherited.find((method) => accessorOf(method)?.name === name && accessorOf(method)?.kind !== kind);
    if (!isAbove) return [];
    if (kind === 'set')
      return `get ${name}(): ${dynamic} ${braces([`return ${out.library('readSuper')}(this, ${owner.binding || 'this.constructor'}, ${quote(name)});`])}`;
    return `set ${name}(value: ${dynamic}) ${braces([`${out.library('writeSuper')}(this, ${owner.binding || 'this.constructor'}, ${quote(name)}, value);`])}`;
  });
}

/** A class's methods and accessors. */
export function methodDeclarations(owner: JavaClass, scope: Scope): string[] {
  const { out } = scope;
  const written = owner.members.methods.filter(
    (method) => method.node && out.ships(owner, `${method.name}()`),
  );
  const dispatched = new Set<string>();
  const lines = written.flatMap((method) => {
    const key = `${method.isStatic} ${methodName(method)}`;
    const needsDispatcher = isOverloaded(method) && !dispatched.has(key);
    if (needsDispatcher) dispatched.add(key);
    return [...(needsDispatcher ? [dispatcher(method, scope)] : []), ...methodDeclaration(method, scope)];
  });
  if (
    written.some((method) => method.name === 'iterator' && method.parameters.length === 0 && !method.isStatic)
  ) {
    lines.push(
      `[Symbol.iterator](): Iterator<${out.library('Dynamic')}> ${braces([`return ${out.library('iterate')}(this.iterator());`])}`,
    );
  }
  return [...lines, ...otherHalves(owner, scope)];
}
