// The client that stands for a service in the browser. None of the service's own code is in it.
import type { Method } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf } from '../model/lookup.js';
import { accessorOf, fieldName, isOverloaded, methodName, overloadName } from '../model/naming.js';
import { libraryName } from '../model/project.js';
import { isService } from '../services/detect.js';
import { type Endpoint, endpointsCalled, endpointsOf } from '../services/endpoints.js';
import { classesNaming } from '../services/search.js';
import { classesIn, keyOf, type WireBean, type WireProperty, type WireType } from '../services/wire-types.js';
import type { Node } from '../syntax/node.js';
import { selfContained } from './expression.js';
import type { Output } from './output.js';
import { classCode, typeText } from './references.js';
import type { Scope } from './scope.js';
import { argumentsFrom, mostSpecificFirst, parameterList, suits } from './signatures.js';
import { braces, quote, type Value } from './value.js';

/** Writes the types of one client. Each bean and enum is a private static field, so that they can name each other. */
class WireWriter {
  readonly #fields = new Map<string, string>();
  readonly #classes: ReturnType<typeof classesIn>;

  constructor(
    private readonly client: JavaClass,
    private readonly out: Output,
    endpoints: readonly Endpoint[],
  ) {
    this.#classes = classesIn(
      endpoints.flatMap(({ parameters, result }) => [
        ...parameters.map(({ type }) => type),
        ...(result ? [result] : []),
      ]),
    );
    for (const type of this.#classes) {
      const name = type.kind === 'bean' ? type.name : type.owner.name;
      this.#fields.set(
        keyOf(type),
        `#${name}${[...this.#fields.values()].includes(`#${name}`) ? this.#fields.size : ''}`,
      );
    }
  }

  #wire(name: string): string {
    return `${this.out.library('wire')}.${name}`;
  }

  /** A double within a collection is boxed. */
  codeFor(type: WireType, isElement = false): string {
    switch (type.kind) {
      case 'scalar':
        return this.#wire(type.name === 'double' && isElement ? 'boxedDouble' : type.name);
      case 'temporal':
        return `${this.#wire('temporal')}(${classCode(libraryName(`java.time.${type.name}`)!.statics, this.out)})`;
      case 'map':
        return `${this.#wire('map')}(${this.codeFor(type.key, true)}, ${this.codeFor(type.element, true)})`;
      case 'enum':
      case 'bean':
        return `${this.client.binding}.${this.#fields.get(keyOf(type))}`;
      case 'refused':
        return this.#wire('any');
      default:
        return `${this.#wire(type.kind)}(${this.codeFor(type.element, true)})`;
    }
  }

  #propertyCode({ name, type, getter, setter, field }: WireProperty): string {
    const [reader, writer] = [getter, setter].map(
      (method) => method && (accessorOf(method)?.name ?? `${methodName(method)}()`),
    );
    const parts = [
      `type: ${this.codeFor(type)}`,
      field && `field: ${quote(fieldName(field))}`,
      !field && reader && `get: ${quote(reader)}`,
      !field && writer && `set: ${quote(writer)}`,
    ];
    return `${/^[a-z]\w*$/i.test(name) ? name : quote(name)}: { ${parts.filter(Boolean).join(', ')} },`;
  }

  #beanCode(type: WireBean): string {
    const { owner } = type;
    const { constructors } = owner.members;
    const hasDefault =
      !owner.isInterface &&
      !owner.isInner &&
      (!constructors.length || constructors.some(({ parameters }) => !parameters.length));
    const code = classCode(owner, this.out);
    const make =
      hasDefault && !owner.node.hasModifier('abstract')
        ? `new ${code}()`
        : `Object.create(${code}.prototype)`;
    return `${this.#wire('bean')}(() => ${make}, () => (${braces(type.properties().map((each) => this.#propertyCode(each)))}))`;
  }

  get declarations(): string[] {
    return this.#classes.map((type) => {
      const code =
        type.kind === 'bean'
          ? this.#beanCode(type)
          : `${this.#wire('constants')}(() => ${classCode(type.owner, this.out)})`;
      return `static readonly ${this.#fields.get(keyOf(type))}: ${this.#wire('Type')} = ${code};`;
    });
  }
}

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
  const writer = new WireWriter(
    service,
    out,
    endpoints.filter(({ refused, client }) => !refused && !client),
  );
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
    ...writer.declarations,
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
