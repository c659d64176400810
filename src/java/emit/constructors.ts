import type { Method } from '../model/class-info.js';
import type { JavaClass } from '../model/java-class.js';
import { VOID } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { constructionKeys, constructorCaller } from '../waiting/callers.js';
import { instanceKey } from '../waiting/keys.js';
import { resolveCall } from './arguments.js';
import { construction } from './creation.js';
import { classCode } from './references.js';
import type { Scope } from './scope.js';
import { argumentsFrom, mostSpecificFirst, parameterList, suits } from './signatures.js';
import { statement, statements } from './statements.js';
import { initialization } from './static-initializers.js';
import { braces, list, quote } from './value.js';
import { isAsync, noteCall, starting } from './waiting.js';

/** The scope of the arguments of `super(…)` and `this(…)`, when there is no object yet. */
function beforeSuper(scope: Scope): Scope {
  return scope.inner({
    caller: { key: `${scope.caller.key} super`, obstacle: 'the arguments of super(…) or this(…)' },
  });
}

function superConstructor(owner: JavaClass, call: Node | undefined, scope: Scope): string {
  const { out } = scope;
  const { superclass } = owner;
  if (!superclass || !classCode(superclass.statics, out)) return '';
  const written = call?.get('arguments').children ?? [];
  const { args, properties, chosen } = construction(
    superclass.statics!,
    superclass.type,
    written,
    call ?? owner.node,
    beforeSuper(scope),
  );
  for (const key of constructionKeys(superclass.statics, chosen, written.length))
    noteCall(constructorCaller(owner), key, scope);
  return `super(${list(args)});${properties ? `\n${out.library('configure')}(this, ${properties});` : ''}`;
}

/** Binds a constructor's parameters to values, where it is not a function of its own. */
function bindParameters(method: Method, values: string, scope: Scope): string[] {
  const declared = parameterList(method, scope);
  const names = method.parameters.map(
    ({ name }, at) =>
      (method.variadic && at === method.parameters.length - 1 ? '...' : '') + scope.variables.get(name)!.code,
  );
  return declared ? [`let [${names.join(', ')}]: [${declared}] = ${values};`] : [];
}

/** The body of a constructor. A class has only one, so a call of `this(…)` is replaced by the body that it runs. */
function constructorBody(
  method: Method,
  around: Scope,
  bind: (scope: Scope) => string[],
  chain: readonly Method[],
): string[] {
  const { out } = around;
  const owner = method.owner as JavaClass;
  const block = method.node!.get('body');
  const label =
    chain.length > 0 && [...block.descendants()].some(({ type }) => type === 'return_statement')
      ? out.freshName('body')
      : '';
  const scope = around.inner({
    types: around.types.within(method.node),
    caller: constructorCaller(owner, chain[0] ?? method),
    returns: { type: VOID, leave: () => (label ? `break ${label};` : 'return;') },
  });
  const lines = bind(scope);
  const call = block.child('explicit_constructor_invocation');
  if (call?.get('constructor').type !== 'this') {
    lines.push(
      ...statement(call ?? method.node!.get('name'), scope, () => superConstructor(owner, call, scope)),
    );
  } else {
    const others = owner.members.constructors.filter((other) => other !== method && !chain.includes(other));
    const inline = (): string => {
      const candidates = others.map((member) => ({ member, bindings: new Map() }));
      const next = resolveCall(candidates, call.get('arguments').children, beforeSuper(scope));
      if (!next || next.unsure)
        return `${out.unsupported(call, 'A call of this(…) whose constructor is not evident').code};`;
      const passed = out.freshName('passed');
      out.declareBefore(`const ${passed}: ${out.library('Dynamic')} = [${list(next.args)}];`);
      return braces(
        constructorBody(next.method, around, (inner) => bindParameters(next.method, passed, inner), [
          ...chain,
          method,
        ]),
      );
    };
    lines.push(...statement(call, scope, inline));
  }
  const rest = statements(
    block,
    scope,
    block.children.filter((child) => child !== call),
  );
  const own = label ? [`${label}: ${braces(rest)}`] : rest;
  noteCall(scope.caller, instanceKey(owner), scope);
  return [...lines, ...(isAsync(scope) && own.length > 0 ? [`${starting(own, scope)};`] : own)];
}

/** A class's constructor, which chooses among Java's if there are several. */
export function constructorDeclaration(owner: JavaClass, scope: Scope): string[] {
  const { out } = scope;
  const all = owner.members.constructors;
  const comments = all.flatMap((method) => out.comments(method.node!.comments));
  const first = initialization(owner, scope);
  if (all.length === 0) {
    const inherited = owner.name ? constructionKeys(owner.superclass?.statics, undefined) : [];
    for (const key of inherited) noteCall(constructorCaller(owner), key, scope);
    const passing = classCode(owner.superclass?.statics, out) ? ['super(...(args as []));'] : [];
    return first.length > 0 && !owner.isInterface
      ? [`constructor(...args: unknown[]) ${braces([...first, ...passing])}`]
      : [];
  }
  if (all.length === 1) {
    let parameters = '';
    const declare = (inner: Scope): string[] => {
      parameters = parameterList(all[0], inner);
      return [];
    };
    const body = braces([...first, ...constructorBody(all[0], scope, declare, [])]);
    return [[...comments, `${out.mark(all[0].node!)}constructor(${parameters}) ${body}`].join('\n')];
  }
  const hasRivals =
    new Set(all.map((method) => method.parameters.length)).size < all.length ||
    all.some((method) => method.variadic);
  const branches = mostSpecificFirst(all).map((method) => {
    const test = suits(method, all, 'args$', out);
    const bind = (inner: Scope): string[] =>
      bindParameters(method, `[${argumentsFrom('args$', method, out)}]`, inner);
    const chosen = hasRivals ? `chosen$ === undefined ? ${test} : chosen$ === ${all.indexOf(method)}` : test;
    return `if (${chosen}) ${braces(constructorBody(method, scope, bind, []))}`;
  });
  const refusal = `throw new ${out.library('IllegalArgumentException')}(${quote(`No constructor of ${owner.name} takes these arguments`)});`;
  const body = [
    ...first,
    ...(hasRivals ? [`const chosen$ = ${out.library('takeOverload')}(args$);`] : []),
    [...branches, refusal].join(' else '),
  ];
  return [[...comments, `constructor(...args$: ${out.library('Dynamic')}[]) ${braces(body)}`].join('\n')];
}
