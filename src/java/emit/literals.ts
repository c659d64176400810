import { BOOLEAN, CHAR, DOUBLE, FLOAT, INT, LONG, NULL, STRING } from '../model/types.js';
import { literalText } from '../syntax/literal-text.js';
import type { Node } from '../syntax/node.js';
import type { Scope } from './scope.js';
import { Level, quote, type Value, value } from './value.js';

export function numberValue(constant: number, type = INT): Value {
  const code = Object.is(constant, -0) ? '-0' : String(constant);
  return { ...value(code, type, code[0] === '-' ? Level.unary : Level.primary), constant };
}

function wholeNumber(node: Node, { out }: Scope): Value {
  const isLong = /l$/i.test(node.text);
  const digits = node.text.replace(/_|l$/gi, '').replace(/^0(?=\d)/, '0o');
  const isDecimal = node.type === 'decimal_integer_literal';
  const exact = BigInt(isDecimal ? digits.replace('o', '') : digits);
  if (!isLong && isDecimal && exact > 2 ** 31)
    return out.unsupported(node, 'An int of this size, which needs the suffix L,');
  const whole = isDecimal ? exact : BigInt.asIntN(isLong ? 64 : 32, exact);
  return Number.isSafeInteger(Number(whole))
    ? numberValue(Number(whole), isLong ? LONG : INT)
    : out.call('wide', LONG, `${whole}n`);
}

/** The value of a literal, or undefined for any other expression. */
export function literal(node: Node, scope: Scope): Value | undefined {
  switch (node.type) {
    case 'decimal_integer_literal':
    case 'hex_integer_literal':
    case 'octal_integer_literal':
    case 'binary_integer_literal':
      return wholeNumber(node, scope);
    case 'decimal_floating_point_literal':
      return numberValue(Number(node.text.replace(/_|[fd]$/gi, '')), /f$/i.test(node.text) ? FLOAT : DOUBLE);
    case 'true':
    case 'false':
      return value(node.type, BOOLEAN);
    case 'null_literal':
      return value('null!', NULL);
    case 'character_literal':
    case 'string_literal': {
      const constant = literalText(node);
      if (node.type === 'character_literal' && constant.length !== 1) {
        const problem = 'text goes in double quotes, and single quotes hold one character';
        scope.out.host.reporter.report('java-syntax', node.location, { problem });
      }
      return { ...value(quote(constant), node.type === 'string_literal' ? STRING : CHAR), constant };
    }
    default:
      return undefined;
  }
}
