// Which classes stay on the server.
import type { ClassInfo } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { ancestorsOf } from '../model/lookup.js';
import { isZkPackage } from '../model/project.js';
import type { JavaType } from '../model/types.js';
import { annotationName, CLASS_DECLARATIONS, type Node } from '../syntax/node.js';
import { classesNaming } from './search.js';

const STEREOTYPES = ['Service', 'Repository', 'Mapper', 'Stateless', 'Transactional'];
const ENTITIES = ['Entity', 'Embeddable', 'MappedSuperclass'];
const DATABASE =
  /^(?:javax?\.sql|(?:javax|jakarta)\.persistence|org\.(?:hibernate|jooq|apache\.ibatis|springframework\.(?:jdbc|orm|data\.(?:\w+\.)?repository)))\.|^(?:DriverManager|Connection|\w*Statement|ResultSet|EntityManager)$/;

function isDatabaseType({ missing }: JavaType): boolean {
  return !!missing && DATABASE.test(missing) && !missing.endsWith('Exception');
}

/** The code of a class, without its annotations and its nested classes. */
function* codeOf(node: Node): Generator<Node> {
  for (const child of node.children) {
    if (child.type.endsWith('annotation') || CLASS_DECLARATIONS.includes(child.type)) continue;
    yield child;
    yield* codeOf(child);
  }
}

/** Whether a class names JDBC, JPA or Hibernate, or calls a method of the project that answers with a part of them. */
function needsDatabase(owner: JavaClass): boolean {
  const { types } = owner;
  const called = new Set<string>();
  const named = new Set<ClassInfo>(ancestorsOf(owner));
  for (const node of codeOf(owner.node)) {
    if (node.type === 'method_invocation') called.add(node.get('name').text);
    const isType = node.type.endsWith('type_identifier') && node.parent!.type !== 'scoped_type_identifier';
    const isReceiver =
      node.parent!.find('object') === node && /^(?:[a-z][\w.]*\.)?[A-Z]\w*[a-z]\w*$/.test(node.text);
    const found = (isType || isReceiver) && types.classOf(node);
    if (found && isDatabaseType(found.type)) return true;
    if (found && found.statics) named.add(found.statics);
  }
  return [...named].some(
    (info) =>
      info instanceof JavaClass &&
      info.members.methods.some(({ name, returns }) => called.has(name) && isDatabaseType(returns)),
  );
}

/** Whether ZK itself calls a class: a composer, a view model, a renderer, a model or a component. */
function isUserInterface(owner: JavaClass): boolean {
  const isZk = (annotation: Node): boolean =>
    /^(?:Init|Command|GlobalCommand|AfterCompose|Listen|Wire|WireVariable|NotifyChange)$/.test(
      annotationName(annotation),
    ) && owner.unit.importsOf(annotationName(annotation)).some(isZkPackage);
  return [owner, ...ancestorsOf(owner)].some((info) =>
    info instanceof JavaClass
      ? info.declarations.some((declaration) => declaration.annotations.some(isZk))
      : info.origin === 'runtime',
  );
}

/** Whether a name fits a pattern in which `*` stands for anything. A pattern without a dot is for the simple name. */
function fits(owner: JavaClass, pattern: string): boolean {
  const source = pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`).test(pattern.includes('.') ? owner.qualified : owner.name);
}

function mayBeService(owner: JavaClass): boolean {
  return (
    !owner.unit.isScript &&
    !owner.isLocal &&
    /^(?:class|interface)_/.test(owner.node.type) &&
    !owner.node.annotation(...ENTITIES) &&
    !ancestorsOf(owner).some(({ name }) => name === 'Throwable')
  );
}

/** Whether the source of a class, or of one that it extends, shows that it belongs on the server. */
function isServerByItself(owner: JavaClass): boolean {
  const { host } = owner.unit.project;
  return host.remember(`server class ${owner.unit.path} ${owner.qualified}`, () => {
    if (!mayBeService(owner)) return false;
    if (host.services?.patterns.some((pattern) => fits(owner, pattern))) return true;
    const family = [owner, ...ancestorsOf(owner)].filter((info) => info instanceof JavaClass);
    const isMarked = (info: JavaClass): boolean =>
      !!info.node.annotation(...STEREOTYPES) ||
      info.declarations.some((each) => each.annotation('Transactional'));
    const own = family.filter(({ isInterface }) => isInterface === owner.isInterface);
    return !isUserInterface(owner) && own.some((info) => isMarked(info) || needsDatabase(info));
  });
}

/** Whether a class makes a server's class from arguments, such as a database's address, which a client cannot take. */
function wiresServices(owner: JavaClass): boolean {
  return [...codeOf(owner.node)].some((node) => {
    const hasArguments =
      node.type === 'object_creation_expression' && node.get('arguments').children.length > 0;
    const made = hasArguments && owner.types.typeOf(node.get('type')).info;
    return made instanceof JavaClass && isServerByItself(made);
  });
}

/** Whether a class keeps a server's class in a field, and is itself what such a class answers with. JSON cannot carry it. */
function isHandedOut(owner: JavaClass): boolean {
  const holdsService = owner.members.fields.some(
    ({ isStatic, type: { info } }) =>
      !isStatic &&
      info instanceof JavaClass &&
      (info.isInterface ? implementersOf(info) : [info]).some(isServerByItself),
  );
  const answersWithIt = (other: JavaClass): boolean =>
    other.members.methods.some(({ returns }) => returns.info === owner) &&
    (isServerByItself(other) || (!isUserInterface(other) && wiresServices(other)));
  return holdsService && classesNaming(owner.unit.project, wordFor(owner)).some(answersWithIt);
}

function isServerClass(owner: JavaClass): boolean {
  if (isServerByItself(owner)) return true;
  return mayBeService(owner) && (wiresServices(owner) || isHandedOut(owner)) && !isUserInterface(owner);
}

function wordFor({ name }: JavaClass): RegExp {
  return new RegExp(`\\b${name.replaceAll('$', '\\$')}\\b`);
}

/** Whether a class would be a service, given the address of a back end. So is an interface or a base that stands for one. */
export function belongsOnServer(owner: JavaClass): boolean {
  return owner.unit.project.host.remember(`belongs on server ${owner.unit.path} ${owner.qualified}`, () => {
    if (isServerClass(owner)) return true;
    const isAbstract = (each: JavaClass): boolean => each.isInterface || each.node.hasModifier('abstract');
    const below =
      mayBeService(owner) && isAbstract(owner)
        ? implementersOf(owner).filter((each) => !isAbstract(each))
        : [];
    return below.some(isServerClass) && below.every((each) => mayBeService(each) && !isUserInterface(each));
  });
}

/** The classes and interfaces of the project below a class, however far. */
export function implementersOf(owner: JavaClass): JavaClass[] {
  const found = new Set([owner]);
  for (const each of found) {
    for (const other of classesNaming(owner.unit.project, wordFor(each)))
      if (other.parents.some(({ statics }) => statics === each)) found.add(other);
  }
  return [...found].slice(1);
}

declare const onServer: unique symbol;

/** A class that `isService` has said yes to. */
export type Service = JavaClass & { readonly [onServer]: true };

/** Whether the browser has only a client of a class, all of whose methods answer with promises. */
export function isService(info: ClassInfo | undefined): info is Service {
  return info instanceof JavaClass && !!info.unit.project.host.services && belongsOnServer(info);
}
