import { limits } from '../diagnostics/limits.js';
import type { BinaryOperator, Expression } from './expression.js';
import { WORDS, type JsepNode } from './jsep.js';

/**
 * The expression that one of jsep's trees stands for. An operation starts where its first operand does.
 * jsep reads a chain of operators or members in a loop, so only here does its depth show.
 */
export function toExpression(root: JsepNode, onTooDeep: (start: number) => never): Expression {
  const convert = (node: JsepNode, outerStart: number, depth: number): Expression => {
    const start = node.start ?? outerStart;
    if (depth > limits.expressionDepth) onTooDeep(start);
    const inner = (child: JsepNode): Expression => convert(child, start, depth + 1);
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'number'
          ? { kind: 'number', digits: node.raw, isDouble: /[.e]/i.test(node.raw), start }
          : { kind: 'literal', value: node.value, start };
      case 'Identifier':
        return { kind: 'name', name: node.name, start };
      case 'MemberExpression': {
        const { property } = node;
        const target = inner(node.object);
        return !node.computed && property.type === 'Identifier'
          ? { kind: 'property', target, name: property.name, nameStart: property.start!, start: target.start }
          : { kind: 'index', target, key: inner(property), start: target.start };
      }
      case 'CallExpression': {
        const callee = inner(node.callee);
        return { kind: 'call', callee, args: node.arguments.map(inner), start: callee.start };
      }
      case 'Function':
        return {
          kind: 'function',
          prefix: node.prefix,
          name: node.name,
          args: node.arguments.map(inner),
          start,
        };
      case 'UnaryExpression':
        return {
          kind: 'unary',
          operator: node.operator === 'not' ? '!' : node.operator,
          operand: inner(node.argument),
          start,
        };
      case 'BinaryExpression': {
        const operator = WORDS.get(node.operator) ?? (node.operator as BinaryOperator);
        const left = inner(node.left);
        return { kind: 'binary', operator, left, right: inner(node.right), start: left.start };
      }
      case 'ConditionalExpression': {
        const test = inner(node.test);
        return {
          kind: 'conditional',
          test,
          yes: inner(node.consequent),
          no: inner(node.alternate),
          start: test.start,
        };
      }
      case 'ArrayExpression':
        return { kind: 'list', items: node.elements.map(inner), start };
      case 'Set':
        return { kind: 'set', items: node.elements.map(inner), start };
      case 'Sequence': {
        const items = node.elements.map(inner);
        return { kind: 'sequence', items, start: items[0].start };
      }
      case 'Map':
        return {
          kind: 'map',
          entries: node.entries.map(([key, value]) => [inner(key), inner(value)]),
          start,
        };
      case 'Lambda':
        return { kind: 'lambda', parameters: node.parameters, body: inner(node.body), start };
      case 'Assignment':
        return { kind: 'assignment', target: inner(node.target), value: inner(node.value), start };
    }
  };
  return convert(root, 0, 0);
}
