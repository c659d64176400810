// Spring's beans, as the annotations of a project's classes define them.
import type { Field, Method } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf } from '../model/lookup.js';
import { decapitalized } from '../model/naming.js';
import type { Project } from '../model/project.js';
import type { JavaType } from '../model/types.js';
import { textsOf } from '../reach/texts.js';
import { annotationName, annotationValues, type Node } from '../syntax/node.js';
import { belongsOnServer, implementersOf, isService } from './detect.js';
import { classesNaming } from './search.js';

export interface Bean {
  readonly name: string;
  /** The full name of its class, with `$` before that of a nested one. */
  readonly className: string;
  /** A `singleton` lasts as long as the loaded page. */
  readonly scope: 'singleton' | 'prototype' | 'session';
  /** The full names of all that it is an instance of. */
  readonly types: readonly string[];
  readonly isPrimary: boolean;
  readonly isService: boolean;
  /** Why the browser cannot make it, if it cannot and is no service. */
  readonly obstacle: string | undefined;
}

export const STEREOTYPES = ['Component', 'Service', 'Repository', 'Controller', 'Named'];
export const INJECTIONS = ['Autowired', 'Inject', 'Resource'];

function textOf(annotation: Node | undefined, owner: JavaClass, ...elements: string[]): string | undefined {
  const [value] = annotation
    ? ['value', ...elements].flatMap((element) => annotationValues(annotation, element))
    : [];
  // A constant of Spring's own, such as `SCOPE_PROTOTYPE`, tells its value by its name.
  return value && (textsOf(value, owner.types)[0]?.[0] ?? value.text);
}

function scopeOf(annotations: readonly Node[], owner: JavaClass): Bean['scope'] {
  const words = annotations
    .filter((annotation) => annotationName(annotation).endsWith('Scope'))
    .map((annotation) => `${annotationName(annotation)} ${textOf(annotation, owner, 'scopeName')}`)
    .join();
  return /session/i.test(words)
    ? 'session'
    : /prototype|request|execution|page|idspace/i.test(words)
      ? 'prototype'
      : 'singleton';
}

export function beanOf(
  owner: JavaClass,
  name: string,
  annotations: readonly Node[] = [],
  obstacle?: string,
): Bean {
  const needsServer = owner.isInterface && belongsOnServer(owner) ? 'it needs a database' : undefined;
  return {
    name,
    className: owner.qualified,
    scope: scopeOf(annotations, owner),
    types: [owner, ...ancestorsOf(owner)].map(({ qualified }) => qualified),
    isPrimary: annotations.some((annotation) => annotationName(annotation) === 'Primary'),
    isService: isService(owner),
    obstacle: isService(owner) ? undefined : (obstacle ?? needsServer),
  };
}

/** The project's own annotations that make a class a bean, each with the annotations that it carries. */
function composedStereotypes(project: Project): Map<string, Node[]> {
  const declarations = project.host
    .filesNaming(/@interface\b/)
    .flatMap((path) => project.parseFile(project.host.read(path)).root.ofType('annotation_type_declaration'));
  return new Map(
    declarations
      .filter((node) => node.annotation(...STEREOTYPES))
      .map((node) => [node.get('name').text, node.annotations]),
  );
}

function madeByMethod(method: Method, owner: JavaClass): Bean[] {
  const annotation = method.node?.annotation('Bean');
  const { info } = method.returns;
  if (!annotation || !(info instanceof JavaClass)) return [];
  const obstacle = `the @Bean method ${owner.name}.${method.name}() makes it`;
  return [beanOf(info, textOf(annotation, owner, 'name') ?? method.name, method.node!.annotations, obstacle)];
}

function findBeans(project: Project): Bean[] {
  const composed = composedStereotypes(project);
  const marks = [...STEREOTYPES, ...composed.keys()];
  const annotated = classesNaming(
    project,
    new RegExp(`\\b(?:${[...marks, 'Bean', 'Mapper'].join('|')})\\b|Repository\\s*<`),
  ).flatMap((owner) => {
    const mark = owner.node.annotation(...marks);
    const isGenerated =
      owner.isInterface &&
      !owner.typeParameters.length &&
      belongsOnServer(owner) &&
      implementersOf(owner).every((each) => each.isInterface);
    const isBean = isGenerated || (mark && !owner.isInterface && !owner.node.hasModifier('abstract'));
    const annotations = [
      ...owner.node.annotations,
      ...(mark ? (composed.get(annotationName(mark)) ?? []) : []),
    ];
    return [
      ...(isBean ? [beanOf(owner, textOf(mark, owner) || decapitalized(owner.name), annotations)] : []),
      ...owner.members.methods.flatMap((method) => madeByMethod(method, owner)),
    ];
  });
  const declared = project.host.declaredBeans().flatMap(({ name, className, scope, isConfigured }) => {
    const owner = javaClassOf(project, className);
    const obstacle = isConfigured ? 'its XML gives it properties or arguments' : undefined;
    return owner ? [{ ...beanOf(owner, name, [], obstacle), scope }] : [];
  });
  return [...declared, ...annotated];
}

/** The Java source of a class, even where a `.ts` file takes its place. */
export function javaClassOf(project: Project, className: string): JavaClass | undefined {
  const simple = className.replace(/.*[.$]/, '');
  const word = new RegExp(`(?:class|interface)\\s+${simple.replace(/\W/g, '')}\\b`);
  return classesNaming(project, word).find(({ qualified }) => qualified === className);
}

export function beansIn(project: Project): readonly Bean[] {
  return project.host.remember('beans', () => findBeans(project));
}

/** The bean that Spring would inject for a type. `name` is that of the field, or what its qualifier says. */
export function beanFor(project: Project, { info }: JavaType, name = ''): Bean | undefined {
  const qualified =
    info instanceof JavaClass
      ? info.qualified
      : info?.origin === 'typescript'
        ? classNameOfReplaced(project, info.name)
        : undefined;
  const fitting = beansIn(project).filter(({ types }) => types.includes(qualified!));
  const found =
    fitting.find((bean) => bean.name === name) ??
    fitting.find(({ isPrimary }) => isPrimary) ??
    (fitting.length === 1 ? fitting[0] : undefined);
  // What defines a service is the server's affair.
  return found ?? (!fitting.length && isService(info) ? beanOf(info, info.qualified) : undefined);
}

function classNameOfReplaced(project: Project, simple: string): string | undefined {
  return beansIn(project)
    .flatMap(({ types }) => types)
    .find((type) => type.replace(/.*[.$]/, '') === simple);
}

/** The name that a declaration asks for: what its qualifier says, or else its own. */
export function wantedName(declaration: Node, owner: JavaClass, own: string): string {
  return (
    textOf(declaration.annotation('Qualifier', 'Named', 'WireVariable'), owner) ??
    textOf(declaration.annotation('Resource'), owner, 'name') ??
    own
  );
}

/** A place in a class that Spring fills. `bean` is undefined where the project defines none for it. */
export interface Injection {
  readonly at: Node;
  readonly type: JavaType;
  readonly bean: Bean | undefined;
}

function injection(owner: JavaClass, at: Node, type: JavaType, name: string): Injection {
  return { at, type, bean: beanFor(owner.unit.project, type, wantedName(at, owner, name)) };
}

export function fieldInjection({ node, owner, type, name, isStatic }: Field): Injection | undefined {
  const declaration = node?.parent;
  return !isStatic && declaration?.annotation(...INJECTIONS)
    ? injection(owner as JavaClass, declaration, type, name)
    : undefined;
}

/** What Spring gives a constructor or a setter. */
export function parameterInjections({ parameters, owner }: Method): Injection[] {
  return parameters.map(({ node, type, name }) => injection(owner as JavaClass, node!, type, name));
}

/** The constructor by which Spring makes a bean, where that takes other beans. */
export function injectedConstructor(owner: JavaClass): Method | undefined {
  const all = owner.members.constructors;
  const chosen = all.length === 1 ? all[0] : all.find(({ node }) => node?.annotation(...INJECTIONS));
  const isBean = (): boolean =>
    beansIn(owner.unit.project).some(({ className }) => className === owner.qualified);
  return chosen?.parameters.length && owner.node.annotations.length && isBean() ? chosen : undefined;
}
