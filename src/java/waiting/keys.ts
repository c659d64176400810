// The nodes of the call graph. They are text, since each translation has a model of its own.
import type { ClassInfo, Method } from '../model/class-info.js';
import type { JavaClass } from '../model/java-class.js';
import type { Node } from '../syntax/node.js';

/** A key starts with its file, if it has one, and a line break. */
export function codeKey({ location }: Node): string {
  return `${location.file.path}\n${location.offset}`;
}

export function fileOf(key: string): string | undefined {
  return key.includes('\n') ? key.slice(0, key.indexOf('\n')) : undefined;
}

/** The initialisers of a class's instances. */
export function instanceKey(owner: JavaClass): string {
  return `${codeKey(owner.node)} new`;
}

/** The body of a Java method or constructor. */
export function bodyKey(method: Method): string {
  const owner = method.owner as JavaClass;
  const { methods, constructors } = owner.members;
  return `${codeKey(owner.node)} ${[...methods, ...constructors].findIndex(({ node }) => node === method.node)}`;
}

/** A call of a method, which may run any override of it. */
export function callKey(method: Method): string {
  return `${bodyKey(method)} call`;
}

/** A call of any lambda or object that is one of the JDK's functional interfaces. */
export function functionalKey({ name }: ClassInfo): string {
  return `a ${name}`;
}

/** A script's call on a value without a type. */
export function nameKey(method: string): string {
  return `any ${method}()`;
}

export function scriptMethodKey(name: string): string {
  return `${name}()`;
}

/** What answers with a promise by itself: a method of a service, or of a TypeScript class. */
export function sourceKey(owner: ClassInfo, member: string): string {
  return `!${owner.name}.${member}`;
}

export const isSource = (key: string): boolean => key.startsWith('!');

/** Code that the runtime runs on a caller's behalf, such as the composers of a page that it creates. */
export const OTHER_CODE = 'the code of a page';
