import type { PathParts } from '../other-pages.js';

const TOKEN =
  /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\/\/.*|\/\*[^]*?\*\/|[\w$.]+|\S/g;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\n': '' };

function unescape(text: string): string {
  return text.replace(/\\(?:u(\w{4})|([^]))/g, (_, code?: string, sign = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[sign] ?? sign),
  );
}

function withGaps(text: string, gap: RegExp): PathParts {
  return text.split(gap).flatMap((piece, index) => (index ? [null, unescape(piece)] : [unescape(piece)]));
}

function partsOf([first = '', ...rest]: readonly string[]): PathParts {
  if (first === 'String.format' && rest[1]?.startsWith('"'))
    return withGaps(rest[1].slice(1, -1), /%[\d.]*[sdfb]/);
  if (rest.length || !/^["'`]/.test(first)) return [null];
  if (first.startsWith('"""')) return [unescape(first.slice(3, -3).replace(/^[ \t]*\n?/gm, ''))];
  return first[0] === '`' ? withGaps(first.slice(1, -1), /\$\{[^}]*\}/) : [unescape(first.slice(1, -1))];
}

/**
 * Reads the expressions from `start` to the end of their list or statement, in Java or TypeScript.
 * Each is given as the literals that it joins, with null for whatever else it does.
 */
export function readConcatenations(code: string, start: number): PathParts[] {
  const expressions: string[][][] = [[[]]];
  let depth = 0;
  for (const [token] of code.slice(start).matchAll(TOKEN)) {
    if (/^[([{]$/.test(token)) depth++;
    if ((/^[)\]}]$/.test(token) && --depth < 0) || (token === ';' && !depth)) break;
    const operands = expressions.at(-1)!;
    if (token === ',' && !depth) expressions.push([[]]);
    else if (token === '+' && !depth) operands.push([]);
    else if (!/^\/[/*]/.test(token)) operands.at(-1)!.push(token);
  }
  return expressions.map((operands) => operands.flatMap(partsOf));
}
