import type { Node } from '../syntax/node.js';
import { DOUBLE, DYNAMIC, erased, INT, isPrimitive, STRING, unboxed } from '../model/types.js';
import type { Argument } from './arguments.js';
import { toPrimitive } from './conversion.js';
import { expression } from './expression.js';
import { Output } from './output.js';
import { Scope } from './scope.js';
import { Level, operand, value, type Value } from './value.js';

/* Text is made from values that do not all know their type when the program runs. What that loses is supplied here. */

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)\d*(?:\.\d+)?([tT]?[a-zA-Z%])/g;

/** The conversion that a format applies to each of its arguments. */
function conversionsOf(pattern: string): string[] {
  const conversions: string[] = [];
  let next = 0;
  for (const [, position, flags, kind] of pattern.matchAll(SPECIFIER)) {
    if (kind !== '%' && kind !== 'n' && !flags.includes('<'))
      conversions[position ? Number(position) - 1 : next++] = kind.toLowerCase();
  }
  return conversions;
}

function formatted(given: Value, conversion: string, { out }: Scope): Value {
  const { name } = unboxed(erased(given.type));
  if (name === 'float' && 'feg'.includes(conversion)) return toPrimitive(given, DOUBLE, out);
  if (!'xo'.includes(conversion) || !isPrimitive(given.type)) return given;
  if (name === 'long') return value(`BigInt(${given.code})`, DYNAMIC);
  const mask = { byte: '0xff', short: '0xffff' }[name];
  return mask ? value(`${operand(given, Level.shift)} & ${mask}`, INT, Level.bitAnd) : given;
}

/** The arguments of a call, with those of a format made ready for their conversions. */
export function textArguments(method: string, args: readonly Node[], scope: Scope): readonly Argument[] {
  const start = /^(format|printf)$/.test(method)
    ? args.slice(0, 2).findIndex(({ type }) => type === 'string_literal')
    : -1;
  const conversions = start < 0 ? [] : conversionsOf(args[start].text);
  return args.map((node, at) => {
    const conversion = conversions[at - start - 1];
    return /^[fegxo]$/.test(conversion) ? formatted(expression(node, scope), conversion, scope) : node;
  });
}

/** An array of characters as the text that `append`, `print` and `valueOf` make of it. */
export function asText(given: Value, out: Output): Value {
  return given.type.name === '[]' && given.type.args[0].name === 'char'
    ? out.call('String.create', STRING, given)
    : given;
}
