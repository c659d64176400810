import type { Method } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf, findMethods, type Found, sameParameters, signatureName } from '../model/lookup.js';
import { arrayOf, substitute, type JavaType } from '../model/types.js';
import { implementersOf, isService } from './detect.js';
import { classesNaming } from './search.js';
import { refusedIn, wireTypeOf, type WireType } from './wire-types.js';

export interface WireParameter {
  readonly name: string;
  readonly declared: JavaType;
  readonly type: WireType;
}

/** One method of a service, as it is called over the wire. */
export interface Endpoint {
  /** The method that callers name. */
  readonly method: Method;
  /** The class or interface that it is addressed to. */
  readonly service: JavaClass;
  /** Such as `OrderService/findByOwner`. */
  readonly path: string;
  readonly parameters: readonly WireParameter[];
  readonly declaredResult: JavaType;
  /** Undefined for `void`. */
  readonly result: WireType | undefined;
  /** Set where it answers with a service, as `getInstance()` does. The browser then makes a client of that itself. */
  readonly client: JavaClass | undefined;
  /** The name of a type in it that cannot cross the wire. */
  readonly refused: string | undefined;
}

const OF_OBJECT = /^(?:toString|equals|hashCode|clone|finalize)$/;

/** Whether calls are addressed to a service itself, and not to a class below it. */
function isAddressed(service: JavaClass): boolean {
  return !service.typeParameters.length && !service.node.hasModifier('abstract');
}

/** The interfaces that stand for a class, since it alone implements them. Spring injects it under those. */
function facesOf(service: JavaClass): JavaClass[] {
  const isSoleClassOf = (face: JavaClass): boolean =>
    implementersOf(face).every((each) => each === service || each.isInterface);
  return service.isInterface
    ? []
    : service.parents.flatMap(({ statics }) =>
        isService(statics) && statics.isInterface && isAddressed(statics) && isSoleClassOf(statics)
          ? statics
          : [],
      );
}

/** A service's name on the wire: its own, or its full one where another service has the same. */
export function wireNameOf(service: JavaClass): string {
  const { project } = service.unit;
  return project.host.remember(`wire name ${service.qualified}`, () => {
    const namesakes = classesNaming(
      project,
      new RegExp(`(?:class|interface)\\s+${service.name.replaceAll('$', '\\$')}\\b`),
    );
    const isShared = namesakes.some(
      (other) => other.name === service.name && other.qualified !== service.qualified && isService(other),
    );
    return isShared ? service.qualified : service.name;
  });
}

function methodsNamed(service: JavaClass, name: string): Found<Method>[] {
  return findMethods(service.type, name).filter(
    ({ member }) =>
      member.node && !member.node.hasModifier('private') && (!member.isStatic || member.owner === service),
  );
}

function endpointOf(
  service: JavaClass,
  { member, bindings }: Found<Method>,
  isOverloaded: boolean,
): Endpoint {
  const parameters = member.parameters.map(({ name, type }, at) => {
    const own = substitute(type, bindings);
    const declared = member.variadic && at === member.parameters.length - 1 ? arrayOf(own) : own;
    return { name, declared, type: wireTypeOf(declared) };
  });
  const declaredResult = substitute(member.returns, bindings);
  const client = isService(declaredResult.info) ? declaredResult.info : undefined;
  const result = client || declaredResult.name === 'void' ? undefined : wireTypeOf(declaredResult);
  const suffix = isOverloaded ? parameters.map(({ declared }) => `_${signatureName(declared)}`).join('') : '';
  const types = [...(client ? [] : parameters.map(({ type }) => type)), ...(result ? [result] : [])];
  return {
    method: member,
    service,
    path: `${wireNameOf(service)}/${member.name}${suffix}`,
    parameters,
    declaredResult,
    result,
    client,
    refused: types.map(refusedIn).find(Boolean),
  };
}

const known = new WeakMap<JavaClass, Endpoint[]>();

/** Every method that a service offers, its inherited ones included. */
export function endpointsOf(service: JavaClass): Endpoint[] {
  if (known.has(service)) return known.get(service)!;
  const family = [service, ...ancestorsOf(service)].filter((info) => info instanceof JavaClass);
  const names = new Set(family.flatMap(({ members }) => members.methods.map(({ name }) => name)));
  const ofFaces = facesOf(service).flatMap(endpointsOf);
  const endpoints = [...names]
    .filter((name) => !OF_OBJECT.test(name))
    .flatMap((name) => {
      const overloads = methodsNamed(service, name);
      return overloads
        .filter(({ member }) => member.isStatic || isAddressed(service))
        .map((found) => {
          const inFace = ofFaces.find(
            ({ method }) => method.name === name && sameParameters(method, found.member),
          );
          return inFace
            ? { ...inFace, method: found.member }
            : endpointOf(service, found, overloads.length > 1);
        });
    });
  known.set(service, endpoints);
  return endpoints;
}

/** The endpoints that a call of `method` on a value of the class `receiver` may reach. */
export function endpointsCalled(receiver: JavaClass, method: Method): Endpoint[] {
  const possible = method.isStatic ? [receiver] : [receiver, ...implementersOf(receiver).filter(isService)];
  return possible
    .flatMap(endpointsOf)
    .filter((each) => each.method.name === method.name && sameParameters(each.method, method));
}
