import { JavaClass } from '../model/java-class.js';
import { findField } from '../model/lookup.js';
import { erased, isDynamic, isPrimitive, type JavaType, DYNAMIC, STRING } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { convert, primitiveOf } from './conversion.js';
import { commonType, condition, expression, expressionAs } from './expression.js';
import { fold } from './constants.js';
import { fieldPlace } from './places.js';
import type { Scope } from './scope.js';
import { statement, statements } from './statements.js';
import { bindingTest } from './type-tests.js';
import { braces, indent, Level, operand, quote, type Value, value } from './value.js';
import { immediately, isAsync } from './waiting.js';

function labelsOf(node: Node): Node[] {
  return node.get('body').children.flatMap((group) => group.ofType('switch_label'));
}

/** The value to switch on, and how to write a label for it. */
function subjectOf(node: Node, scope: Scope): [subject: string, label: (written: Node) => string] {
  const { out } = scope;
  const given = primitiveOf(expression(node.get('condition'), scope), out);
  const type = erased(given.type);
  const labels = labelsOf(node).flatMap((label) => label.children);
  const constant = (label: Node): Value => {
    const found =
      label.type === 'identifier' && type.info instanceof JavaClass ? findField(type, label.text) : undefined;
    if (found) return fieldPlace(found, given, scope).read();
    return isPrimitive(type) ? expressionAs(label, scope, type) : expression(label, scope);
  };
  if (labels.some((label) => label.type === 'pattern')) {
    const held = { ...value(out.temporary(), type), loose: true };
    const test = (label: Node): string => {
      if (label.type !== 'pattern') return `${held.code} === ${constant(label).code}`;
      const [written, variable] = label.children[0].children;
      if (label.children[0].type !== 'type_pattern') return out.unsupported(label, 'A record pattern').code;
      const guard = label.parent!.child('guard');
      const matches = operand(bindingTest(held, written, variable, scope), Level.and);
      return guard ? `${matches} && ${operand(condition(guard.children[0], scope), Level.bitOr)}` : matches;
    };
    return [`((${held.code} = ${given.code}), true)`, test];
  }
  // Where the enum is not declared in Java, its constants are told by their names.
  const isName = (label: Node): boolean =>
    label.type === 'identifier' && !fold(label, scope) && !out.script?.page.isKnown(label.text);
  if (
    !(type.info instanceof JavaClass) &&
    (isDynamic(type) || type.info || type.missing) &&
    labels.some(isName)
  ) {
    return [out.call('constantName', STRING, given).code, (label) => quote(label.text)];
  }
  const takesNull = isPrimitive(type) || labels.some((label) => label.type === 'null_literal');
  return [takesNull ? given.code : out.call('present', type, given).code, (label) => constant(label).code];
}

function cases(node: Node, around: Scope, isExpression: boolean): string {
  const scope = around.inner();
  const [subject, labelCode] = subjectOf(node, scope);
  const lines = node.get('body').children.flatMap((group) => {
    const heads = group.ofType('switch_label').flatMap((label) => {
      const values = label.children.filter((child) => child.type !== 'guard' && child.text !== 'default');
      const isDefault =
        label.tokens.includes('default') || label.children.some((child) => child.text === 'default');
      return [...values.map((one) => `case ${labelCode(one)}:`), ...(isDefault ? ['default:'] : [])];
    });
    const rest = group.children.filter((child) => child.type !== 'switch_label');
    let lines: string[];
    if (group.type !== 'switch_rule') lines = statements(group, scope, rest);
    else if (isExpression && rest[0].type === 'expression_statement') {
      const { yields } = scope;
      lines = statement(rest[0], scope, (one) =>
        yields!.leave(expression(one.children[0], scope, yields!.type)),
      );
    } else lines = [...statement(rest[0], scope), ...(isExpression ? [] : ['break;'])];
    return [...scope.out.comments(group.comments), ...heads, ...(lines.length > 0 ? [indent(lines)] : [])];
  });
  return `switch (${subject}) ${braces(lines)}`;
}

export function switchStatement(node: Node, scope: Scope): string {
  return cases(node, scope, false);
}

export function switchExpression(node: Node, scope: Scope, expected: JavaType | undefined): Value {
  const { out } = scope;
  const run = (type: JavaType, seen: JavaType[]): string[] => {
    const leave = (result: Value | undefined): string => {
      seen.push(result!.type);
      return `return ${convert(result!, type, out).code};`;
    };
    const [prelude, code] = out.collecting(() => cases(node, scope.inner({ yields: { type, leave } }), true));
    return [...prelude, code, `throw new ${out.library('IllegalStateException')}('No case matches');`];
  };
  // Its type is that of all its results, so a first pass only learns those.
  const results: JavaType[] = [];
  run(expected ?? DYNAMIC, results);
  const type = commonType(results, expected);
  const lines = run(type, []);
  return immediately(lines, type, isAsync(scope));
}
