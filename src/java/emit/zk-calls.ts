// Calls of ZK's methods that the runtime's classes do not declare as Java knows them.
import { loadCatalogue } from '../../project/catalogue.js';
import { memberNeed } from '../library/server-only.js';
import { leftOutNeed, suppliedMethods } from '../library/zk-methods.js';
import type { Field } from '../model/class-info.js';
import { ancestry, findMethods } from '../model/lookup.js';
import { libraryName, runtimeName } from '../model/project.js';
import { BOOLEAN, DOUBLE, DYNAMIC, erased, INT, isDynamic, STRING, type JavaType } from '../model/types.js';
import { looseArguments } from './arguments.js';
import type { Site } from './calls.js';
import type { Scope } from './scope.js';
import { quote, type Value } from './value.js';

const TYPES: Readonly<Record<string, JavaType | undefined>> = {
  boolean: BOOLEAN,
  int: INT,
  double: DOUBLE,
  String: STRING,
};

const runtimeClassesOf = (type: JavaType): string[] =>
  ancestry(type).flatMap(({ info }) => (info.origin === 'runtime' ? info.name : []));

/** A call of a method that `zulc/runtime/java` supplies. In a script, any value may turn out to have one. */
export function suppliedCall(receiver: Value, { name, args, scope }: Site): Value | undefined {
  const methods = suppliedMethods(name.text);
  const type = erased(receiver.type);
  if (!methods.length || receiver.code === 'super') return undefined;
  if (findMethods(type, name.text).some(({ member }) => member.owner.origin !== 'runtime')) return undefined;
  const classes = runtimeClassesOf(type);
  const known = methods.find(({ owners }) => owners.some((owner) => classes.includes(owner)));
  const mayBeAny = isDynamic(type) || (scope.out.script !== undefined && classes[0] === 'Component');
  if (!known && !mayBeAny) return undefined;
  const written = known?.result;
  const result = written ? (TYPES[written] ?? (libraryName(written) ?? runtimeName(written))!.type) : DYNAMIC;
  const { helper } = known ?? methods[0];
  return {
    ...scope.out.call(helper, result, receiver, quote(name.text), ...looseArguments(args, scope)),
    loose: true,
  };
}

/** What a method that one of the runtime's classes lacks would need, if ZK's class has it. */
export function zkNeed(type: JavaType, method: string): string | undefined {
  const classes = runtimeClassesOf(type);
  const isFinal = /^(Execution|Session|Desktop|WebApp)$/.test(classes[0]);
  return leftOutNeed(classes, method) ?? (isFinal ? memberNeed(method) : undefined);
}

const IMPLICIT: ReadonlyMap<string, string> = new Map(
  Object.entries({
    page: 'Page',
    desktop: 'Desktop',
    execution: 'Execution',
    session: 'Session',
    application: 'WebApp',
    webapp: 'WebApp',
  }),
);

/** Refuses a left-out method of an implicit object, as in `desktop.webApp.getRealPath(…)`, which a script reads without a type. */
export function refusedOnImplicit({ name, scope }: Site): Value | undefined {
  const { script } = scope.out;
  const written = script && name.parent?.find('object')?.text.split('.');
  if (!written || script.page.isKnown(written[0]) || variableIn(scope, written[0])) return undefined;
  const classes = written.map((step) => IMPLICIT.get(step.replace(/^get|\(\)$/g, '').toLowerCase()));
  const owner = classes.every(Boolean) && classes.at(-1);
  const need = owner && zkNeed(runtimeName(owner)!.type, name.text);
  return need ? scope.out.needsServer(name, `${owner}.${name.text}()`, need) : undefined;
}

const variableIn = (scope: Scope, name: string): boolean =>
  [...scope.outwards()].some(({ variables }) => variables.has(name));

/** The value of a component's property as its getter gives it: null, where ZK has no text. */
export function asGetterGives(read: Value, { name, owner }: Field, type: JavaType, { out }: Scope): Value {
  const isNullable =
    owner.origin === 'runtime' &&
    read.type.name === 'String' &&
    loadCatalogue().nullWhenEmpty.includes(name) &&
    runtimeClassesOf(type).includes('Component');
  return isNullable ? { ...out.call('orNull', read.type, read), loose: true } : read;
}
