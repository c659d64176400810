import type { ClassInfo, Members } from './class-info.js';
import { findField, findMethods } from './lookup.js';
import { instanceType, isDynamic, type JavaType, width } from './types.js';

/**
 * A TypeScript class that replaces a Java one. Its callers were written for the Java class,
 * which therefore says whether a number is an `int` or a `double`.
 */
export function replacing(ported: ClassInfo, original: ClassInfo): ClassInfo {
  const source = instanceType(original);
  const refined = (type: JavaType, declared: JavaType | undefined): JavaType =>
    declared && isDynamic(type) && width(declared) >= 0 && declared.name !== 'char'
      ? { ...declared, isPromised: type.isPromised }
      : type;
  const resultOf = (name: string): JavaType | undefined => {
    const results = findMethods(source, name).map(({ member }) => member.returns);
    return results.every((type) => type.name === results[0].name) ? results[0] : undefined;
  };
  let members: Members | undefined;
  const read = (): Members => ({
    ...ported.members,
    methods: ported.members.methods.map((method) => ({
      ...method,
      returns: refined(method.returns, resultOf(method.name)),
    })),
    fields: ported.members.fields.map((field) => {
      const declared =
        resultOf(`get${field.name[0].toUpperCase()}${field.name.slice(1)}`) ??
        findField(source, field.name)?.member.type;
      return { ...field, type: refined(field.type, declared) };
    }),
  });
  return Object.create(ported, { members: { get: () => (members ??= read()) } });
}
