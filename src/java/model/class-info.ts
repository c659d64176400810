import type { Node } from '../syntax/node.js';
import type { JavaType } from './types.js';

export interface Parameter {
  readonly name: string;
  /** For the last parameter of a variadic method, the type of each argument. */
  readonly type: JavaType;
  readonly node?: Node;
}

export interface Method {
  readonly name: string;
  readonly owner: ClassInfo;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly parameters: readonly Parameter[];
  /** How many arguments a call must give. */
  readonly required: number;
  readonly variadic: boolean;
  readonly returns: JavaType;
  readonly typeParameters?: readonly JavaType[] | undefined;
  readonly node?: Node;
}

/** A Java field, or a property or accessor of a TypeScript class. */
export interface Field {
  readonly name: string;
  readonly owner: ClassInfo;
  readonly isStatic: boolean;
  readonly type: JavaType;
  /** The declarator, or the enum constant. */
  readonly node?: Node;
}

export interface Members {
  /** The superclass, if there is one, and then the interfaces. */
  readonly supertypes: readonly JavaType[];
  readonly fields: readonly Field[];
  readonly methods: readonly Method[];
  readonly constructors: readonly Method[];
  /** Whether it may have members that are not listed. */
  readonly open: boolean;
}

/** What the translator knows about a class, from its Java source or its TypeScript declaration. */
export interface ClassInfo {
  readonly name: string;
  readonly qualified: string;
  /** The instances of a `plain` class are values of the language itself, such as arrays for `List`. */
  readonly origin: 'java' | 'plain' | 'library' | 'runtime' | 'typescript';
  readonly isInterface: boolean;
  readonly typeParameters: readonly JavaType[];
  readonly members: Members;
  /** How to import it, where it is a value or a type that some module exports. */
  readonly exported?: Export | undefined;
}

export interface Export {
  readonly from: string;
  readonly name: string;
  readonly isValue: boolean;
  readonly isType: boolean;
}

export const NO_MEMBERS: Members = { supertypes: [], fields: [], methods: [], constructors: [], open: true };

export function accepts(method: Method, count: number): boolean {
  return count >= method.required && (method.variadic || count <= method.parameters.length);
}

export function parameterAt(method: Method, index: number): JavaType {
  return method.parameters[Math.min(index, method.parameters.length - 1)].type;
}
