// Which methods can wait. One that the runtime or the library calls can only if that caller expects it.
import { ZK_INTERFACES } from '../library/zk.js';
import { accepts, type ClassInfo, type Method } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf, findProperty } from '../model/lookup.js';
import { overriddenMethods } from '../model/naming.js';
import { instanceType } from '../model/types.js';
import { isService } from '../services/detect.js';
import type { Caller } from './call-graph.js';
import { bodyKey, callKey, instanceKey } from './keys.js';

/** The runtime keeps a page's order around these. */
const AWAITED =
  /^(on[A-Z]\w*|doAfterCompose|doBeforeComposeChildren|doInit|afterCompose|coerceTo(Ui|Bean)|init|cleanup)$/;
/** The language and the library call these on any object. */
const ALWAYS_CALLED = /^(toString|hashCode|equals|compareTo|iterator|hasNext|getMessage)$/;

/** The JDK's functional interface whose method this is. */
export function functionalInterfaceOf({ owner, isAbstract, name }: Method): ClassInfo | undefined {
  const isFunctional =
    owner.origin === 'plain' && (isAbstract || name === 'call') && owner.name !== 'Comparator';
  return isFunctional ? owner : undefined;
}

function obstacleOf(method: Method): string | undefined {
  const { name, owner, parameters, returns } = method;
  const where = `${name}(), which ZK or Java's library calls and cannot wait for`;
  if (method.isStatic || method.node!.hasModifier('private')) return undefined;
  if (AWAITED.test(name) || (name === 'validate' && parameters.length === 1)) return undefined;
  if (name === 'render' && returns.name === 'void') return undefined;
  const foreign = overriddenMethods(method).filter(
    (above) => !above.node && !above.returns.isPromised && !functionalInterfaceOf(above),
  );
  if (foreign.some((above) => above.owner.name === 'Comparator')) return 'a comparator';
  const property = /^(?:get|is|set)([A-Z].*)/.exec(name)?.[1];
  const isProperty =
    property &&
    parameters.length === Number(name.startsWith('set')) &&
    findProperty(instanceType(owner), property);
  const isOfShape = ancestorsOf(owner).some(
    (info) =>
      info.origin === 'runtime' &&
      info.members.methods.length === 0 &&
      (ZK_INTERFACES.get(info.name) === name ||
        (!!method.node!.annotation('Override') && overriddenMethods(method).length === 0)),
  );
  const isUniversal =
    ALWAYS_CALLED.test(name) && parameters.length === Number(/^(equals|compareTo)$/.test(name));
  return foreign.length > 0 || isProperty || isOfShape || isUniversal ? where : undefined;
}

function nameOf({ name, owner }: Method): string {
  return `${owner.name ? `${owner.name}.` : ''}${name}()`;
}

export function methodCaller(method: Method): Caller {
  // Pages read getters at any time, and go on with a renderer's item at once.
  const isReluctant = /^(get|is)[A-Z]/.test(method.name)
    ? method.parameters.length === 0
    : /^(render|coerceTo\w+|afterCompose)$/.test(method.name);
  return { key: bodyKey(method), name: nameOf(method), obstacle: obstacleOf(method), isReluctant };
}

/** The caller that stands for all that a call of a method may run. */
export function dispatchCaller(method: Method): Caller {
  return { key: callKey(method), name: nameOf(method) };
}

/** A constructor, or without one the initialisers of the fields. */
export function constructorCaller(owner: JavaClass, method?: Method): Caller {
  const isEnum = owner.isEnum || owner.node.type === 'enum_constant';
  return {
    key: method ? bodyKey(method) : instanceKey(owner),
    name: `new ${owner.name || 'an anonymous class'}`,
    obstacle: isEnum ? 'the constructor of an enum' : undefined,
    isReluctant: true,
  };
}

/** What making an instance runs. Without a constructor that is known, any that may be meant. */
export function constructionKeys(
  info: ClassInfo | undefined,
  chosen: Method | undefined,
  count = 0,
): string[] {
  if (!(info instanceof JavaClass) || isService(info)) return [];
  const constructors = chosen?.node
    ? [chosen]
    : info.members.constructors.filter((one) => accepts(one, count));
  return [instanceKey(info), ...constructors.map(bodyKey)];
}
