import type { Node } from '../syntax/node.js';
import { type Method, parameterAt } from '../model/class-info.js';
import { ancestry, functionalMethod, functionType } from '../model/lookup.js';
import { DYNAMIC, erased, isDynamic, type JavaType } from '../model/types.js';
import type { Caller } from '../waiting/call-graph.js';
import { dispatchCaller, functionalInterfaceOf } from '../waiting/callers.js';
import { codeKey, functionalKey } from '../waiting/keys.js';
import type { Call } from './arguments.js';
import { fromObject } from './boxing.js';
import type { Site } from './calls.js';
import { Scope } from './scope.js';
import { list, looseValue, operand, type Value } from './value.js';
import { awaiting, noteCall, refuseWaiting, waitingCallee } from './waiting.js';

// Lambdas that wait, where they are given to the library.

/** How a lambda is used, as far as the place where it is written shows. */
export interface Use {
  /** Whether the call that takes it is the only one to run it. Otherwise, any call of its interface may. */
  readonly isOwned?: boolean | undefined;
  readonly obstacle?: string | undefined;
}

const CALLS_AT_ONCE = /^(Collection|List|Set|Map|\w*Optional\w*|\w*Stream|Collectors|Atomic\w+)$/;

function isCollector(method: Method): boolean {
  return method.owner.origin === 'library' && method.returns.info?.name === 'Collector';
}

/** Whether a method of the library is done with its callbacks when it returns, or when its stream ends. */
function callsAtOnce(method: Method): boolean {
  const { owner, name } = method;
  return (
    isCollector(method) ||
    name === 'requireNonNullElseGet' ||
    (CALLS_AT_ONCE.test(owner.name) && !method.isStatic)
  );
}

/** The use of a lambda that is an argument of `method`. */
export function useOf(method: Method, parameter: JavaType): Use {
  const { origin } = method.owner;
  const result = functionType(parameter)?.args.at(-1);
  if (origin === 'java' || !result) return {};
  if (origin === 'plain' || origin === 'library') {
    if (callsAtOnce(method)) return { isOwned: true };
    const isComparing = /^(thenC|c)omparing/.test(method.name);
    return {
      isOwned: true,
      obstacle: isComparing ? 'a comparator' : `a lambda that is given to ${method.name}()`,
    };
  }
  const isAwaited = result.name === 'void' || isDynamic(result) || result.isPromised;
  return {
    isOwned: true,
    obstacle: isAwaited ? undefined : `a lambda whose result ${method.name}() needs at once`,
  };
}

/** The code of a lambda or a method reference, which a call of its interface may run. */
export function lambdaCaller(node: Node, type: JavaType, use: Use, scope: Scope): Caller {
  const method = functionalMethod(type)?.member;
  const { name = '' } = erased(type).info ?? {};
  const obstacle = /Comparator$|^Constraint$|^ItemRenderer$/.test(name)
    ? `a ${name.toLowerCase()}`
    : use.obstacle;
  const caller = {
    key: `${codeKey(node)} lambda`,
    name: 'a lambda',
    obstacle,
    isReluctant: use.isOwned && type.name === '()' && !type.opaque,
  };
  const functional = method && functionalInterfaceOf(method);
  if (method?.node) noteCall(dispatchCaller(method), caller.key, scope);
  else if (functional && !use.isOwned) noteCall({ key: functionalKey(functional) }, caller.key, scope);
  return caller;
}

/** The code that a method of the library runs through its arguments. */
function callbacksOf({ method, args }: Call): string[] {
  if (!/^(plain|library)$/.test(method.owner.origin) || !callsAtOnce(method)) return [];
  return args.flatMap(({ callbacks, type }, at) => {
    const abstract =
      functionType(parameterAt(method, at)) && !callbacks ? functionalMethod(type)?.member : undefined;
    const functional = abstract && functionalInterfaceOf(abstract);
    return callbacks ?? (functional ? functionalKey(functional) : []);
  });
}

function isStream(type: JavaType): boolean {
  return ancestry(type).some(({ info }) => info.origin === 'library' && info.name === 'BaseStream');
}

/** A collector keeps its callbacks for the `collect` that it is given to. */
function collector(call: Call, holder: Value, callee: string, { name, scope }: Site): Value {
  const { out } = scope;
  if (name.parent?.parent?.type !== 'argument_list')
    return refuseWaiting(callee, name, 'a collector that is kept for later', scope);
  const args = call.args.map((arg) => (arg.type.name === '()' ? out.call('answered', arg.type, arg) : arg));
  return {
    ...looseValue(`${operand(holder)}.${call.method.name}(${list(args)})`, call.returns),
    callbacks: [callee],
  };
}

/** A call of the library as `direct` has it, unless one of its callbacks waits, or an earlier step of its stream does. */
export function withCallbacks(call: Call, receiver: Value, site: Site, direct: () => Value): Value {
  const { name, scope } = site;
  const { out, caller } = scope;
  const { method, args } = call;
  const callbacks = callbacksOf(call);
  const callee = waitingCallee(callbacks, scope);
  if (callee && caller.obstacle) return refuseWaiting(callee, name, caller.obstacle, scope);
  if (!callee && !receiver.isWaitingStream)
    return isCollector(method) ? { ...direct(), callbacks } : direct();
  if (isCollector(method)) return collector(call, receiver, callee!, site);
  const returns = method.returns.isReceiver ? receiver.type : call.returns;
  const subject = receiver.isWaitingStream ? receiver : out.call('inTurn', DYNAMIC, receiver);
  const code =
    method.owner.origin === 'plain'
      ? `${out.call('inTurn', DYNAMIC, out.library(method.name)).code}(${list([receiver, ...args])})`
      : `${subject.code}.${method.name}(${list(args)})`;
  const result = looseValue(code, returns);
  return isStream(receiver.type) && isStream(returns)
    ? { ...result, isWaitingStream: true }
    : fromObject(awaiting(result), out);
}

/** A waiting stream that is not the receiver of a further step is run to its end, and is then an ordinary one. */
export function settled(result: Value, node: Node): Value {
  const goesOn = node.parent?.type === 'method_invocation' && node.parent.find('object') === node;
  return result.isWaitingStream && !goesOn
    ? awaiting(looseValue(`${result.code}.settled()`, result.type))
    : result;
}
