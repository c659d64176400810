import type { Snippet } from '../../diagnostics/snippet.js';
import type { Origin } from './node.js';

/** The type given to what BeanShell lets go without one. */
export const UNTYPED = '$untyped';
/** Stands for `void` as a value, which tests whether a variable exists. */
export const VOID = '$oid';

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|@?[\p{L}\p{N}_$]+|[=!]=|\S/gu;
const NAME = /^[\p{L}_$]/u;
const CONTROL = new Set(['if', 'for', 'while', 'switch', 'synchronized', 'try', 'return']);
const BEFORE_METHOD = new Set([';', '{', '}', 'public', 'private', 'protected', 'static', 'final']);

/** Operators that BeanShell spells out for the sake of XML. Each fits in the place of its word. */
const WORD_OPERATORS: Record<string, string> = {
  '@gt': '>',
  '@lt': '<',
  '@gteq': '>=',
  '@lteq': '<=',
  '@and': '&&',
  '@or': '||',
  '@bitwise_and': '&',
  '@bitwise_or': '|',
};

interface Token {
  readonly text: string;
  readonly index: number;
}

function closing(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    if (tokens[at].text === '(') depth++;
    if (tokens[at].text === ')' && --depth === 0) return at;
  }
  return tokens.length;
}

/** The places where a type is left out: before methods, parameters, and the variables of `for` and `catch`. */
function untypedPlaces(tokens: readonly Token[]): number[] {
  const text = (at: number): string => tokens[at]?.text ?? ';';
  const classes = new Set(
    tokens.filter((_, at) => /^(class|enum|record)$/.test(text(at - 1))).map((name) => name.text),
  );
  const places: number[] = [];
  tokens.forEach((token, at) => {
    if (!NAME.test(token.text) || text(at + 1) !== '(') return;
    if (token.text === 'for' && text(at + 3) === ':') places.push(tokens[at + 2].index);
    if (CONTROL.has(token.text) || text(at - 1) === 'new' || text(at - 1) === '.') return;
    const end = closing(tokens, at + 1);
    if (text(end + 1) !== '{' && text(end + 1) !== 'throws') return;
    const isConstant = token.text === token.text.toUpperCase() && /[,{]/.test(text(at - 1));
    if (isConstant) return;
    if (BEFORE_METHOD.has(text(at - 1)) && token.text !== 'catch' && !classes.has(token.text))
      places.push(token.index);
    let generics = 0;
    for (let inner = at + 2; inner < end; inner++) {
      generics += Number(text(inner) === '<') - Number(text(inner) === '>');
      const alone = /^[(,]$/.test(text(inner - 1)) && /^[),]$/.test(text(inner + 1));
      if (alone && generics === 0 && NAME.test(text(inner))) places.push(tokens[inner].index);
    }
  });
  return places.sort((left, right) => left - right);
}

/** Rewrites BeanShell's additions to Java as Java, keeping track of positions. */
export function asJava(code: Snippet): Origin {
  const tokens = [...code.text.matchAll(TOKEN)]
    .map((match): Token => ({ text: match[0], index: match.index }))
    .filter((token) => !/^\/[/*]/.test(token.text));
  let text = code.text;
  const overwrite = ({ index, text: old }: Token, by: string): void => {
    text = text.slice(0, index) + by.padEnd(old.length) + text.slice(index + old.length);
  };
  tokens.forEach((token, at) => {
    const compared = [tokens[at - 1], tokens[at + 1]].some((other) => /^[=!]=$/.test(other?.text ?? ''));
    if (token.text === 'void' && compared) overwrite(token, VOID);
    if (Object.hasOwn(WORD_OPERATORS, token.text)) overwrite(token, WORD_OPERATORS[token.text]);
  });
  const last = tokens.at(-1);
  if (last && last.text !== ';') text = `${text.slice(0, last.index + last.text.length)};`;

  const inserted = `${UNTYPED} `;
  const places = untypedPlaces(tokens);
  for (const place of places.toReversed()) text = text.slice(0, place) + inserted + text.slice(place);
  return {
    text,
    locate(index) {
      let original = index;
      for (const place of places)
        if (original > place) original = Math.max(place, original - inserted.length);
      return code.at(Math.min(original, code.text.length));
    },
  };
}
