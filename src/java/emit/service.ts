// The client that stands for a service in the browser. None of the service's own code is in it.
import type { Method } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf } from '../model/lookup.js';
import { fieldName, isOverloaded, methodName, overloadName } from '../model/naming.js';
import { isService } from '../services/detect.js';
import { type Endpoint, endpointsCalled, endpointsOf } from '../services/endpoints.js';
import { classesNaming } from '../services/search.js';
import type { Node } from '../syntax/node.js';
import { selfContained } from './expression.js';
import type { Output } from './output.js';
import { classCode, typeText } from './references.js';
import type { Scope } from './scope.js';
import { argumentsFrom, mostSpecificFirst, parameterList, suits } from './signatures.js';
import { braces, quote, type Value } from './value.js';
import { WireWriter } from './wire-writer.js';

/** The class above each exception of the project, so that `catch` takes one that the browser has never loaded. */
function exceptionParents(service: JavaClass): string {
  const { project } = service.unit;
  return project.host.remember('exception parents', () => {
    const entries = classesNaming(project, /extends\s+[\w.]*(?:Exception|Error)\b/).flatMap((owner) => {
      const parent = owner.superclass?.qualified ?? '';
      const isTelling =
        /(?:Exception|Error)$/.test(parent) && !/^java\.lang\.(?:Runtime)?Exception$/.test(parent);
      return isTelling ? `${quote(owner.qualified)}: ${quote(parent)}` : [];
    });
    return entries.length ? `, { ${entries.join(', ')} }` : '';
  });
}

function implementationName(method: Method): string {
  return isOverloaded(method) ? overloadName(method) : methodName(method);
}

function clientMethod(client: JavaClass, endpoint: Endpoint, writer: WireWriter, around: Scope): string {
  const { out } = around;
  const { method, parameters, result, path } = endpoint;
  const scope = around.inner({ types: around.types.within(method.node) });
  const typed = {
    ...method,
    parameters: method.parameters.map((each, at) =>
      method.variadic ? each : { ...each, type: parameters[at].declared },
    ),
  };
  const head = `${method.isStatic ? 'static ' : ''}${implementationName(method)}(${parameterList(typed, scope)})`;
  const args = parameters.map(
    ({ name, type }, at) =>
      `${name}: [${scope.variables.get(method.parameters[at].name)!.code}, ${writer.codeFor(type)}]`,
  );
  const call = `${client.binding}.#call(${quote(path)}, { ${args.join(', ')} }${result ? `, ${writer.codeFor(result)}` : ''})`;
  const body = endpoint.client
    ? `return Promise.resolve(Reflect.construct(${classCode(endpoint.client, out)}, []));`
    : endpoint.refused
      ? `throw new ${out.library('UnsupportedOperationException')}(${quote(`${path} cannot be called: ${endpoint.refused} cannot be sent as JSON`)});`
      : `return ${call};`;
  return `${head}: Promise<${typeText(endpoint.declaredResult, out)}> ${braces([body])}`;
}

/** The method that TypeScript and EL name, which passes each call to the overload that suits its arguments. */
function dispatcher(overloads: readonly Method[], out: Output): string {
  const [first] = overloads;
  const branches = mostSpecificFirst(overloads).map(
    (one) =>
      `if (${suits(one, overloads, 'args', out)}) return this.${overloadName(one)}(${argumentsFrom('args', one, out)});`,
  );
  const dynamic = out.library('Dynamic');
  const body = braces([...branches, `return ${out.library('noOverload')}(${quote(first.name)});`]);
  return `${first.isStatic ? 'static ' : ''}${methodName(first)}(...args: ${dynamic}[]): ${dynamic} ${body}`;
}

/** The class that stands for a service, from the word `class` on. `nested` lets pages name the classes within it. */
export function clientClass(service: JavaClass, scope: Scope, nested: readonly string[]): string {
  const { out } = scope;
  const endpoints = endpointsOf(service).filter(({ method }) => out.ships(service, `${method.name}()`));
  const types = endpoints
    .filter(({ refused, client }) => !refused && !client)
    .flatMap(({ parameters, result }) => [
      ...parameters.map(({ type }) => type),
      ...(result ? [result] : []),
    ]);
  const writer = new WireWriter(out, types, {
    namespace: 'wire',
    reference: (name) => `${service.binding}.#${name}`,
  });
  const overloaded = new Map<string, Method[]>();
  for (const { method } of endpoints.filter((each) => isOverloaded(each.method))) {
    const key = `${method.isStatic} ${method.name}`;
    overloaded.set(key, [...(overloaded.get(key) ?? []), method]);
  }
  const constants = service.members.fields.filter(
    ({ isStatic, node, name }) => isStatic && node?.find('value') && out.ships(service, name),
  );
  const above = ancestorsOf(service)
    .filter(isService)
    .map((info) => classCode(info, out));
  const state = [
    `static readonly className: string = ${quote(service.qualified)};`,
    ...(endpoints.length
      ? [
          `static readonly #call = ${out.library('wire')}.service(${quote(out.host.services!.url)}${exceptionParents(service)});`,
        ]
      : []),
    ...writer.declarations.map(({ name, typeAndValue }) => `static readonly #${name}: ${typeAndValue};`),
    ...constants.map(
      (field) =>
        `static readonly ${fieldName(field)}: ${typeText(field.type, out)} = ${selfContained(field.node!.get('value'), scope, field.type)};`,
    ),
  ];
  const behaviour = [
    `constructor() ${braces(above.length ? [`${out.library('implement')}(${service.binding}, ${above.join(', ')});`] : [])}`,
    ...nested,
    ...[...overloaded.values()].map((overloads) => dispatcher(overloads, out)),
    ...endpoints.map((endpoint) => clientMethod(service, endpoint, writer, scope)),
  ];
  return `class ${service.binding} ${braces([[state.join('\n'), ...behaviour].join('\n\n')])}`;
}

/** Notes a call, if it goes to a service. One that cannot cross the wire is reported. */
export function noteServiceCall(method: Method, holder: Value, at: Node, { out }: Scope): void {
  const receiver = method.isStatic ? method.owner : holder.type.info;
  const endpoints = isService(receiver) ? endpointsCalled(receiver, method) : [];
  for (const { path, refused } of endpoints) {
    if (refused)
      out.host.reporter.report('service-type', at.location, {
        method: path.replace('/', '.'),
        type: refused,
      });
    else out.host.noteEndpoint?.(path);
  }
}
