import type { Node } from '../syntax/node.js';
import type { Method } from '../model/class-info.js';
import { overriddenMethods } from '../model/naming.js';
import { erased, type JavaType } from '../model/types.js';
import { isService } from '../services/detect.js';
import { type Caller, CallGraph } from '../waiting/call-graph.js';
import { functionalInterfaceOf } from '../waiting/callers.js';
import { bodyKey, callKey, functionalKey, nameKey, OTHER_CODE, sourceKey } from '../waiting/keys.js';
import { typeText } from './references.js';
import { Scope } from './scope.js';
import { braces, Level, operand, value, type Value } from './value.js';

// Where translated code waits. A rehearsal notes each call here, and the translation proper asks what came of them.

/** Calls on ZK's objects that run code of the project, which they know only as composers or listeners. */
const RUNS_OTHER_CODE = /^(createComponents\w*|sendEvent|sendCommand|onEvent|doAfterCompose|validate)$/;

export function graphOf({ out }: Scope): CallGraph {
  return out.unit.project.calls;
}

export function noteCall(caller: Caller, callee: string, scope: Scope): void {
  if (scope.out.unit.project.isRehearsal) graphOf(scope).add(caller, callee);
}

/** The first of some callees that waits. Each is noted as one that the code here calls. */
export function waitingCallee(callees: readonly string[], scope: Scope): string | undefined {
  for (const callee of callees) noteCall(scope.caller, callee, scope);
  return callees.find((callee) => graphOf(scope).waits(callee));
}

export function refuseWaiting(callee: string, node: Node, obstacle: string, scope: Scope): Value {
  const chain = graphOf(scope).chain(callee).join(' → ');
  scope.out.host.reporter.report('java-cannot-wait', node.location, { obstacle, chain });
  return scope.out.nothing;
}

export function awaiting(promise: Value): Value {
  return {
    ...value(`await ${operand(promise, Level.unary)}`, promise.type, Level.unary),
    loose: promise.loose,
  };
}

/** The result of a call of any of `callees`, which is awaited if one of them waits. */
export function waited(result: Value, callees: readonly string[], node: Node, scope: Scope): Value {
  const { caller, out } = scope;
  const graph = graphOf(scope);
  const callee = waitingCallee(callees, scope);
  if (callee) return caller.obstacle ? refuseWaiting(callee, node, caller.obstacle, scope) : awaiting(result);
  const finishes = graph.waits(caller.key) && callees.some((key) => graph.runsOthers(key));
  return finishes
    ? awaiting({ ...result, code: `${out.library('finishing')}()(${result.code})`, level: Level.primary })
    : result;
}

/** What a call of a method may run. */
export function calleesOf(method: Method, receiver: Value): string[] {
  const { owner, name } = method;
  const service = [erased(receiver.type).info, owner].find(isService);
  if (service && owner.origin === 'java') return [sourceKey(service, `${name}()`)];
  if (method.node) return [receiver.code === 'super' ? bodyKey(method) : callKey(method)];
  if (method.returns.isPromised) return [sourceKey(owner, `${name}()`)];
  const functional = functionalInterfaceOf(method);
  if (functional) return [functionalKey(functional)];
  return owner.origin === 'runtime' && receiver.code !== 'super' && RUNS_OTHER_CODE.test(name)
    ? [OTHER_CODE]
    : [];
}

/** The same for a receiver without a type. In a script, that may be any object with a method of the name. */
export function calleesByName(name: string, { out, caller }: Scope): string[] {
  return [
    ...(RUNS_OTHER_CODE.test(name) ? [OTHER_CODE] : []),
    ...(out.script && !caller.obstacle ? [nameKey(name)] : []),
  ];
}

/** An async function, marked so that the page's events wait for it. */
export function waitingFunction(parameters: string, body: string, { out }: Scope): string {
  return `${out.library('waits')}(async (${parameters}) => ${body})`;
}

/** The part of an object's construction that may wait. */
export function starting(lines: readonly string[], { out }: Scope): string {
  return `${out.library('start')}(this, async () => ${braces(lines)})`;
}

/** Statements as an expression for what they return. */
export function immediately(lines: readonly string[], type: JavaType, awaits: boolean): Value {
  const call = value(`(${awaits ? 'async ' : ''}() => ${braces(lines)})()`, type);
  return awaits ? awaiting(call) : call;
}

/** Whether the code at a place is in an async function. */
export function isAsync(scope: Scope): boolean {
  return !scope.caller.obstacle && graphOf(scope).waits(scope.caller.key);
}

/** The type that a method is declared to return. */
export function resultText(method: Method, scope: Scope): string {
  const { out } = scope;
  const graph = graphOf(scope);
  const text = typeText(method.returns, out);
  if (graph.waits(bodyKey(method))) return `Promise<${text}>`;
  if (graph.waits(callKey(method))) return `${text} | Promise<${text}>`;
  const differs =
    graph.hasSources &&
    overriddenMethods(method).some((above) =>
      above.node ? graph.waits(bodyKey(above)) : above.returns.isPromised,
    );
  return differs ? out.library('Dynamic') : text;
}
