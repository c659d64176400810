// Plain Spring MVC controllers, for a team to own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { JavaClass } from '../../java/model/java-class.js';
import { ancestorsOf } from '../../java/model/lookup.js';
import type { Endpoint } from '../../java/services/endpoints.js';
import { classesIn } from '../../java/services/wire-types.js';
import { packageRoot } from '../../project/package-root.js';
import { JavaImports } from './java-source.js';
import { isChangeable } from './openapi.js';
import { typesOf, type ReachedServices } from './reached.js';

const WEB = 'org.springframework.web.bind.annotation';

/** The package that holds all the services, so that the application's component scan finds what is written below it. */
export function packageFor({ endpoints, applicationPackage }: ReachedServices): string {
  const [first = [], ...others] = endpoints.map(({ service }) =>
    service.unit.packageName.split('.').filter(Boolean),
  );
  const length = first.findIndex((segment, at) => others.some((other) => other[at] !== segment));
  const common = applicationPackage ?? first.slice(0, length < 0 ? undefined : length).join('.');
  // No other package can name a class of the unnamed one.
  return endpoints.some(({ service }) => !service.unit.packageName)
    ? ''
    : `${common}${common && '.'}endpoints`;
}

export function methodNameOf({ path }: Endpoint): string {
  return path.split('/')[1];
}

function endpointSource(endpoint: Endpoint, receiver: string, imports: JavaImports): string {
  const { method, parameters, result } = endpoint;
  const name = methodNameOf(endpoint);
  const variable = (own: string): string =>
    /^(?:body|wire|service|arguments)$/.test(own) ? `${own}Argument` : own;
  const reads = parameters.map(({ name: own, declared }) => {
    const type = imports.type(declared);
    const token = type.includes('<')
      ? `new ${imports.name('com.fasterxml.jackson.core.type.TypeReference')}<${type}>() {}`
      : `${type}.class`;
    return `${type} ${variable(own)} = wire.read(arguments, "${own}", ${token});`;
  });
  const call = `${receiver}.${method.name}(${parameters.map((each) => variable(each.name)).join(', ')})`;
  const changed = parameters
    .filter(({ type }) => isChangeable(type))
    .map((each) => `.with(arguments, "${each.name}", ${variable(each.name)})`);
  const statements = [
    '// Write who may call this in the place of the next line. The checks that a page makes do not protect it.',
    'wire.allowIf(false);',
    ...(reads.length
      ? [`${imports.name('com.fasterxml.jackson.databind.JsonNode')} arguments = wire.arguments(body);`]
      : []),
    ...reads,
    ...(result ? [] : [`${call};`]),
    `return wire.answer(${result ? call : ''})${changed.join('')}.send();`,
  ];
  const body = `@${imports.name(`${WEB}.RequestBody`)} byte[] body`;
  return [
    // A form of another site cannot send this type of content.
    `@${imports.name(`${WEB}.PostMapping`)}(path = "/${name}", consumes = "application/json")`,
    `public ${imports.name('org.springframework.http.ResponseEntity')}<?> ${name}(${reads.length ? body : ''}) throws Exception {`,
    ...statements.map((line) => `    ${line}`),
    '}',
  ]
    .map((line) => `    ${line}`)
    .join('\n');
}

function controllerSource(
  name: string,
  packageName: string,
  url: string,
  endpoints: readonly Endpoint[],
  isBean: boolean,
): string {
  const [{ service, path }] = endpoints;
  const imports = new JavaImports(packageName);
  const type = imports.type(service.type);
  const hasInstance = endpoints.some(({ method }) => !method.isStatic);
  const canBeMade =
    !service.isInterface &&
    service.members.constructors.every(
      ({ parameters, node }) => !parameters.length && node!.hasModifier('public'),
    );
  const isInjected = hasInstance && (isBean || !canBeMade);
  const receiver = isInjected ? 'service' : `new ${type}()`;
  const methods = endpoints.map((endpoint) =>
    endpointSource(endpoint, endpoint.method.isStatic ? type : receiver, imports),
  );
  const annotations = `@${imports.name(`${WEB}.RestController`)}\n@${imports.name(`${WEB}.RequestMapping`)}("${url}/${path.split('/')[0]}")`;
  return `${imports.header}

/** What pages call of {@link ${type}}. Anybody who can reach the server can send these requests. */
${annotations}
public class ${name} {
    private final Wire wire;${isInjected ? `\n    private final ${type} service;` : ''}

    public ${name}(Wire wire${isInjected ? `, ${type} service` : ''}) {
        this.wire = wire;${isInjected ? '\n        this.service = service;' : ''}
    }

${methods.join('\n\n')}
}
`;
}

function template(name: string, packageName: string, values: Record<string, string> = {}): string {
  const text = readFileSync(join(packageRoot, 'dist/data/spring', name), 'utf8');
  return Object.entries(values)
    .reduce((source, [from, to]) => source.replaceAll(from, to), text)
    .replace('package endpoints;\n\n', packageName && `package ${packageName};\n\n`);
}

function warnOfHidden(endpoints: readonly Endpoint[], packageName: string, reporter: Reporter): void {
  for (const { method, service, path } of endpoints) {
    const isPublic =
      service.node.hasModifier('public') && (method.owner.isInterface || method.node!.hasModifier('public'));
    if (!isPublic && service.unit.packageName !== packageName)
      reporter.report('wire-hidden', method.node!.get('name').location, { method: path.replace('/', '.') });
  }
}

/** The Java files of the back end's side, by their names. Each controller comes with the methods that it should have. */
export function springSources(
  { endpoints, beanTypes, asksForUser }: ReachedServices,
  packageName: string,
  url: string,
  reporter: Reporter,
): Map<string, { source: string; endpoints: readonly Endpoint[] }> {
  const byService = new Map<JavaClass, Endpoint[]>();
  for (const endpoint of endpoints)
    byService.set(endpoint.service, [...(byService.get(endpoint.service) ?? []), endpoint]);
  const entity = classesIn(typesOf(endpoints)).find(({ owner }) =>
    [owner, ...ancestorsOf(owner)].some((info) => (info as Partial<JavaClass>).node?.annotation('Entity')),
  );
  const isOlder = !!entity?.owner.unit.importsOf('Entity').some((name) => name.startsWith('javax.'));
  const roots = [
    ...new Set(endpoints.map(({ service }) => service.unit.packageName.split('.').slice(0, 2).join('.'))),
  ];
  const files = new Map([
    ['Wire.java', template('Wire.java', packageName)],
    [
      'Failures.java',
      template('Failures.java', packageName, {
        ...(isOlder && { 'getStatusCode()': 'getStatus()' }),
        '"application"': roots.map((root) => `"${root}"`).join(', '),
      }),
    ],
    ...(entity
      ? [
          [
            'StoredEntities.java',
            template('StoredEntities.java', packageName, isOlder ? { 'jakarta.': 'javax.' } : {}),
          ] as const,
        ]
      : []),
  ]);
  const base = new URL(url, 'http://host/').pathname.replace(/\/$/, '');
  if (asksForUser)
    files.set(
      'CurrentUserEndpoint.java',
      template('CurrentUserEndpoint.java', packageName, { '"/api/': `"${base}/` }),
    );
  const sources = new Map(
    [...files].map(([name, source]) => [name, { source, endpoints: [] as readonly Endpoint[] }]),
  );
  for (const [service, own] of byService) {
    const words = own[0].path.split('/')[0].split(/[.$]/);
    const name = `${words.map((word) => word[0].toUpperCase() + word.slice(1)).join('')}Endpoints`;
    const source = controllerSource(name, packageName, base, own, beanTypes.has(service.qualified));
    sources.set(`${name}.java`, { source, endpoints: own });
  }
  warnOfHidden(endpoints, packageName, reporter);
  return sources;
}
