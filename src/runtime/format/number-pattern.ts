/** A pattern of `DecimalFormat`, taken apart. Affixes still hold their quotes and special characters. */
export interface NumberPattern {
  affixes: [positivePrefix: string, positiveSuffix: string, negativePrefix: string, negativeSuffix: string];
  minimumIntegerDigits: number;
  maximumIntegerDigits: number;
  minimumFractionDigits: number;
  maximumFractionDigits: number;
  groupingSize: number;
  groupingUsed: boolean;
  decimalSeparatorAlwaysShown: boolean;
  /** 0 unless the pattern is scientific. */
  exponentDigits: number;
  /** The power of ten by which `%` or `‰` multiplies. */
  shift: number;
}

const SUBPATTERN = /^((?:'[^']*'|[^'#0,.;])*)([#0,.]*)(?:E(0+))?((?:'[^']*'|[^';])*)(?:;|$)/;
const QUOTED = /'[^']*'/g;

export function parseNumberPattern(pattern: string): NumberPattern {
  const positive = SUBPATTERN.exec(pattern);
  const negative = positive && SUBPATTERN.exec(pattern.slice(positive[0].length));
  if (!positive || !negative) throw malformed(pattern);
  const [, prefix, body, exponent = '', tail] = positive;
  // As in Java, a digit that strays into the suffix, as in `0 kg.`, still counts as part of the number.
  const digits = body + (tail.replace(QUOTED, '').match(/[#0,.]/g) ?? []).join('');
  const suffix = withoutDigits(tail);
  const shape = /^([#,]*[0,]*)(?:\.(0*#*))?$/.exec(digits);
  if (!shape || shape[1].endsWith(',')) throw malformed(pattern);

  const [, grouped, decimals] = shape;
  let whole = grouped.replaceAll(',', '');
  let fraction = decimals ?? '';
  if (decimals !== undefined && !digits.includes('0')) {
    if (whole) whole = `${whole.slice(1)}0`;
    else fraction = fraction.replace('#', '0');
  }
  const negativeAffixes: [string, string] = [negative[1], withoutDigits(negative[4])];
  const ownNegative = negative[0] && (negativeAffixes[0] !== prefix || negativeAffixes[1] !== suffix);
  const symbols = (prefix + suffix).replace(QUOTED, '');
  const groupingUsed = grouped.includes(',');
  return {
    affixes: ownNegative ? [prefix, suffix, ...negativeAffixes] : [prefix, suffix, `-${prefix}`, suffix],
    minimumIntegerDigits: whole.replaceAll('#', '').length,
    maximumIntegerDigits: exponent ? whole.length : Infinity,
    minimumFractionDigits: fraction.replaceAll('#', '').length,
    maximumFractionDigits: pattern ? fraction.length : 340,
    groupingSize: groupingUsed ? grouped.length - grouped.lastIndexOf(',') - 1 : 3,
    groupingUsed,
    decimalSeparatorAlwaysShown: decimals !== undefined && !(whole && fraction),
    exponentDigits: exponent.length,
    shift: symbols.includes('%') ? 2 : symbols.includes('‰') ? 3 : 0,
  };
}

function withoutDigits(affix: string): string {
  return affix.replace(/('[^']*')|[#0,.]/g, '$1');
}

function malformed(pattern: string): Error {
  return new SyntaxError(`"${pattern}" is not a number pattern; one looks like "#,##0.00"`);
}
