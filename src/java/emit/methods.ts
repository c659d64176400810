import { libraryMethod } from '../library-index.js';
import { isFloating } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { type Method, parameterAt } from '../model/class-info.js';
import type { JavaClass } from '../model/java-class.js';
import { ancestorsOf, findMethods, findProperty, sameParameters } from '../model/lookup.js';
import {
  accessorOf,
  decapitalized,
  extendsCollection,
  implementationName,
  isOverloaded,
  methodName,
  overloadName,
  overloadsOf,
  overriddenMethods,
} from '../model/naming.js';
import { methodCaller } from '../waiting/callers.js';
import { methodDecorators } from './annotations.js';
import { bindingAdapter } from './binder-calls.js';
import { returnsBoxes, unboxVariable } from './boxing.js';
import type { Scope } from './scope.js';
import { argumentsFrom, mostSpecificFirst, parameterList, suits } from './signatures.js';
import { returning, statements } from './statements.js';
import { initialization } from './static-initializers.js';
import { braces, quote } from './value.js';
import { isAsync, resultText } from './waiting.js';

function head(method: Method, name: string, scope: Scope): string {
  const accessor = accessorOf(method);
  const modifiers = (method.isStatic ? 'static ' : '') + (isAsync(scope) ? 'async ' : '');
  const start = `${modifiers}${accessor ? `${accessor.kind} ` : ''}${name}(${parameterList(method, scope)})`;
  return accessor?.kind === 'set' ? start : `${start}: ${resultText(method, scope)}`;
}

/** In code to keep, a method that cannot be wholly translated is left for a person to write. */
function methodBody(method: Method, block: Node, scope: Scope): string[] {
  const { out } = scope;
  const { gaps } = out;
  // An override is called as the method that it overrides, whose parameters may be generic.
  const boxed = method.parameters.filter(
    ({ type }, at) =>
      isFloating(type) &&
      overriddenMethods(method).some((above) => !above.node || parameterAt(above, at).bound),
  );
  const lines = [
    ...(method.isStatic ? initialization(method.owner as JavaClass, scope) : []),
    ...boxed.flatMap(({ name }) => unboxVariable(name, block, scope)),
    ...statements(block, scope),
  ];
  return out.lasting && out.gaps > gaps ? [...out.original(block), `throw ${out.nothing.code};`] : lines;
}

function methodDeclaration(method: Method, around: Scope): string[] {
  const { out } = around;
  const node = method.node!;
  const scope = around.inner({
    types: around.types.within(node),
    caller: methodCaller(method),
    returns: returning(method.returns, around, returnsBoxes(method)),
  });
  const name = implementationName(method);
  const signature = head(method, name, scope);
  const block = node.find('body');
  if (node.hasModifier('native')) out.unsupported(node, 'A native method');
  const adapter = bindingAdapter(method, name, around);
  const declaration = block
    ? `${signature} ${braces(methodBody(method, block, scope))}`
    : `abstract ${signature};`;
  const decorators = adapter || !block ? [] : methodDecorators(method, name, around);
  return [
    [
      ...out.comments(node.comments),
      ...decorators,
      ...(isAsync(scope) ? [`@${out.library('waits')}`] : []),
      out.mark(node) + declaration,
    ].join('\n'),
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
  const helper = !method.isStatic && extendsCollection(method.owner) && libraryMethod(method.name);
  const last = helper
    ? `return ${out.library(helper)}.inherited(this, ...args);`
    : fromAbove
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

/**
 * An interface may know a method by another name than the class that implements it,
 * if the class has it from a superclass or from a second interface. A bridge leads from one to the other.
 */
function bridges(owner: JavaClass, { out }: Scope): string[] {
  const above = owner.superclass?.statics;
  const known = above ? [above, ...ancestorsOf(above)] : [];
  const contracts = owner.isInterface
    ? []
    : ancestorsOf(owner).filter((info) => info.isInterface && info.origin === 'java');
  const dynamic = out.library('Dynamic');
  const lines = contracts
    .flatMap(({ members }) => members.methods)
    .flatMap((wanted) => {
      const found = findMethods(owner.type, wanted.name).find(
        ({ member }) => !member.isStatic && sameParameters(member, wanted),
      )?.member;
      if (
        wanted.isStatic ||
        !found ||
        found.isAbstract ||
        (known.includes(wanted.owner) && found.owner !== owner)
      )
        return [];
      const [from, to] = [wanted, found].map(implementationName);
      const [outside, inside] = [wanted, found].map((method) => accessorOf(method)?.kind);
      if (from === to && outside === inside) return [];
      const args = wanted.parameters.map(
        (_, at) => `${wanted.variadic && at === wanted.required ? '...' : ''}arg${at}`,
      );
      const reached =
        inside === 'get' ? `this.${to}` : inside ? `this.${to} = arg0` : `this.${to}(${args.join(', ')})`;
      const head = `${outside ?? ''} ${from}(${args.map((arg) => `${arg}: ${dynamic}`).join(', ')})`.trim();
      return outside === 'set'
        ? `${head} ${braces([`${reached};`])}`
        : `${head}: ${dynamic} ${braces([`return ${reached};`])}`;
    });
  return [...new Set(lines)];
}

/** Refuses a class in which an interface's accessor would hide a method that the class inherits from another file. */
function checkHidden(owner: JavaClass, { out }: Scope): void {
  const above = ancestorsOf(owner)
    .flatMap(({ members }) => members.methods)
    .filter((method) => method.node && !method.isStatic);
  const accessors = new Set(above.flatMap((method) => accessorOf(method)?.name ?? []));
  const hidden = above.find(
    (method) => !accessorOf(method) && !method.isAbstract && accessors.has(methodName(method)),
  );
  if (hidden)
    out.unsupported(
      owner.node.find('name') ?? owner.node,
      `Inheriting both ${hidden.name}() and a property of that name`,
    );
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
    !extendsCollection(owner) &&
    written.some((method) => method.name === 'iterator' && method.parameters.length === 0 && !method.isStatic)
  ) {
    lines.push(
      `[Symbol.iterator](): Iterator<${out.library('Dynamic')}> ${braces([`return ${out.library('iterate')}(this.iterator());`])}`,
    );
  }
  checkHidden(owner, scope);
  return [...lines, ...otherHalves(owner, scope), ...bridges(owner, scope)];
}
