import { ancestorsOf } from '../model/lookup.js';
import type { Field } from '../model/class-info.js';
import { JavaClass } from '../model/java-class.js';
import { fieldName } from '../model/naming.js';
import { classNameOf } from '../model/project.js';
import { VOID } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { constructorCaller } from '../waiting/callers.js';
import { isInjected } from './injection.js';
import { fieldDecorators } from './annotations.js';
import { defaultValue } from './conversion.js';
import { anonymous, construct } from './creation.js';
import { expressionAs, selfContained } from './expression.js';
import { typeText } from './references.js';
import type { Scope } from './scope.js';
import { body, returning, statement } from './statements.js';
import { hasStaticEffects } from './static-initializers.js';
import { braces, quote } from './value.js';
import { isAsync, starting } from './waiting.js';
import { containerObject } from './web-calls.js';

function fieldsOf(owner: JavaClass, declaration: Node): Field[] {
  return owner.members.fields.filter(({ node }) => node === declaration || node?.parent === declaration);
}

/** Whether a static field's value can be made at once: it names no class and calls nothing. */
function isSelfEvident({ node }: Field): boolean {
  if (node!.type === 'enum_constant') return false;
  const parts = [...(node!.find('value')?.descendants() ?? [])];
  return parts.every(
    ({ type }) => !/identifier|creation|invocation|lambda|reference|class_literal/.test(type),
  );
}

/** Whether code calls a method of its own object, or hands the object to other code. */
function usesItself(node: Node): boolean {
  if (/^(lambda_expression|class_body|method_reference)$/.test(node.type)) return false;
  if (node.type === 'method_invocation' && (node.find('object')?.type ?? 'this') === 'this') return true;
  return (node.type === 'this' && node.parent!.type === 'argument_list') || node.children.some(usesItself);
}

/** The initialisers of a class's instances. */
function initializersOf({ declarations }: JavaClass): Node[] {
  return declarations.filter(
    (one) => one.type === 'block' || (one.type === 'field_declaration' && !one.hasModifier('static')),
  );
}

/** The fields that code may use before their own initialisers have run. */
function earlyFields(owner: JavaClass): Field[] {
  const above = ancestorsOf(owner).filter((info) => info instanceof JavaClass);
  const isAbove = above.some((info) =>
    [...initializersOf(info), ...info.members.constructors.map(({ node }) => node!)].some(usesItself),
  );
  const from = isAbove ? -1 : (initializersOf(owner).find(usesItself)?.start ?? Infinity);
  return owner.members.fields.filter(({ isStatic, node }) => !isStatic && node!.parent!.start > from);
}

/** A field without an initialiser keeps what was assigned to it before its turn. */
function startingValue(field: Field, isEarly: boolean, { out }: Scope): string {
  // Spring hands its context to a class that implements `ApplicationContextAware`, before any page is built.
  if (field.type.info?.origin === 'library' && field.type.info.name === 'ApplicationContext')
    return containerObject('org.springframework.context.ApplicationContext', out).code;
  return isEarly
    ? `${out.library('assignedEarly')}(this, ${quote(fieldName(field))})`
    : defaultValue(field.type);
}

function defaultsOf(fields: readonly Field[]): string {
  return `{ ${fields.map((field) => `${fieldName(field)}: ${defaultValue(field.type).replace('!', '')}`).join(', ')} }`;
}

function enumConstant(owner: JavaClass, node: Node, scope: Scope): string {
  const args = node.find('arguments')?.children ?? [];
  const ordinal = owner.declarations.filter(({ type }) => type === 'enum_constant').indexOf(node);
  const made = node.find('body')
    ? anonymous(node, classNameOf(owner), args, scope)
    : construct(classNameOf(owner), node, args, scope);
  return `${scope.out.library('constant')}(${quote(node.get('name').text)}, ${ordinal}, () => ${made.code})`;
}

/** Java sets up a class when it is first used, which lets classes name each other. This does the same for its fields. */
function staticInitializer(owner: JavaClass, late: readonly Field[], around: Scope): string[] {
  const { out } = around;
  const scope = around.inner({ returns: returning(VOID, around) });
  const steps = owner.declarations.flatMap((declaration) => {
    if (declaration.type === 'static_initializer')
      return statement(declaration, scope, () => body(declaration.children[0], scope));
    return fieldsOf(owner, declaration).flatMap((field) => {
      const node = field.node!;
      if (!late.includes(field) || (node.type !== 'enum_constant' && !node.find('value'))) return [];
      const initial = (): string =>
        node.type === 'enum_constant'
          ? enumConstant(owner, node, scope)
          : expressionAs(node.get('value'), scope, field.type).code;
      return statement(node.get('name'), scope, () => `this.${fieldName(field)} = ${initial()};`);
    });
  });
  if (steps.length === 0) return [];

  return [
    `static ${braces([`${out.library('initializeOnUse')}(this, ${defaultsOf(late)}, () => ${braces(steps)});`])}`,
  ];
}

/** A class's fields and initialiser blocks, in their order. */
export function fieldDeclarations(owner: JavaClass, scope: Scope): string[] {
  const { out } = scope;
  const early = earlyFields(owner);
  const isLate = (field: Field): boolean => {
    const isConstant = field.node!.parent!.hasModifier('final') && field.node!.find('value') !== undefined;
    return field.isStatic && (!isSelfEvident(field) || (hasStaticEffects(owner) && !isConstant));
  };
  const ships = ({ name }: Field): boolean => name !== 'serialVersionUID' && out.ships(owner, name);
  const late = owner.members.fields.filter((field) => ships(field) && isLate(field));
  const instance = scope.inner({ caller: constructorCaller(owner), returns: returning(VOID, scope) });
  // Where a first value must be waited for, the fields start empty, and get their values in order afterwards.
  const waits = isAsync(instance);
  const steps: string[] = [];
  const lines = owner.declarations.flatMap((declaration) => {
    if (declaration.type === 'block') {
      if (!waits)
        return `readonly ${out.freshName('initialized')} = void (() => ${body(declaration, instance)})();`;
      steps.push(body(declaration, instance));
      return [];
    }
    return fieldsOf(owner, declaration).flatMap((field, at) => {
      if (!ships(field)) return [];
      const isPrivate =
        out.lasting &&
        declaration.hasModifier('private') &&
        !owner.outer &&
        owner.nested.size === 0 &&
        !owner.isLocal;
      const declared = `${isPrivate ? 'private ' : ''}${field.isStatic ? 'static ' : ''}${fieldName(field)}: ${typeText(field.type, out)}`;
      const { gaps } = out;
      const written = field.node!.find('value');
      const initial = waits && !field.isStatic ? undefined : written;
      if (written && !initial) {
        const assign = (): string =>
          `this.${fieldName(field)} = ${expressionAs(written, instance, field.type).code};`;
        steps.push(...statement(field.node!.get('name'), instance, assign));
      }
      const text =
        late.includes(field) || isInjected(field)
          ? `declare ${declared};`
          : `${declared} = ${initial ? selfContained(initial, field.isStatic ? scope : instance, field.type) : startingValue(field, early.includes(field), scope)};`;
      const decorators = fieldDecorators(field, scope);
      const notes = out.lasting && out.gaps > gaps ? out.original(declaration) : [];
      return [
        ...(at === 0 ? out.comments(declaration.comments) : []),
        ...notes,
        ...decorators,
        out.mark(field.node!) + text,
      ].join('\n');
    });
  });
  const defaults =
    early.length > 0 ? [`static ${braces([`${out.library('defaults')}(this, ${defaultsOf(early)});`])}`] : [];
  const start = steps.length > 0 ? [`readonly #started = ${starting(steps, scope)};`] : [];
  return [...lines, ...start, ...defaults, ...staticInitializer(owner, late, scope)];
}
