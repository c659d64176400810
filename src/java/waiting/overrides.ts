import type { ClassInfo } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf, ancestry, findMethods, sameParameters } from '../model/lookup.js';
import { overriddenMethods } from '../model/naming.js';
import { isService } from '../services/detect.js';
import { CallGraph } from './call-graph.js';
import { dispatchCaller, functionalInterfaceOf } from './callers.js';
import { bodyKey, callKey, functionalKey, nameKey, sourceKey } from './keys.js';

// The edges of the call graph that come from declarations, and not from calls.

function promisedMembers(info: ClassInfo): string[] {
  const family = [info, ...ancestorsOf(info)].filter(({ origin }) => origin === 'typescript');
  return family.flatMap(({ members }) =>
    members.methods.filter(({ returns }) => returns.isPromised).map(({ name }) => name),
  );
}

/** Lets a script's untyped call reach the methods of a TypeScript class. */
export function addTypeScriptClass(graph: CallGraph, info: ClassInfo): void {
  for (const name of promisedMembers(info)) graph.add({ key: nameKey(name) }, sourceKey(info, `${name}()`));
}

/** Leads the calls of each method above a class to the one that the class has for it. `replacement` is its `.ts` file's class. */
export function addOverrides(graph: CallGraph, owner: JavaClass, replacement?: ClassInfo): void {
  const promised = replacement ? promisedMembers(replacement) : [];
  for (const method of owner.members.methods.filter(({ node }) => node)) {
    const isSource = isService(owner) || promised.includes(method.name);
    graph.add(dispatchCaller(method), isSource ? sourceKey(owner, `${method.name}()`) : bodyKey(method));
    if (!method.node!.hasModifier('private')) graph.add({ key: nameKey(method.name) }, callKey(method));
    for (const above of overriddenMethods(method)) {
      const functional = functionalInterfaceOf(above);
      if (functional) graph.add({ key: functionalKey(functional) }, callKey(method));
      else if (above.node) graph.add(dispatchCaller(above), callKey(method));
    }
  }
  // A class may implement an interface with a method that it inherits.
  const contracts = owner.superclass ? owner.parents.slice(1).flatMap(({ type }) => ancestry(type)) : [];
  for (const wanted of contracts.flatMap(({ info }) => info.members.methods).filter(({ node }) => node)) {
    const found = findMethods(owner.type, wanted.name).find(({ member }) =>
      sameParameters(member, wanted),
    )?.member;
    if (found?.node && found !== wanted) graph.add(dispatchCaller(wanted), callKey(found));
  }
}
