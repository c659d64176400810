// The bodies of Java's named classes. Those from POSIX cover ASCII only.
const NAMED_CLASSES: Record<string, string> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  ASCII: '\\0-\\x7f',
  Alpha: 'a-zA-Z',
  Digit: '\\d',
  Alnum: 'a-zA-Z\\d',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Graph: '!-~',
  Print: ' -~',
  Blank: ' \\t',
  Cntrl: '\\0-\\x1f\\x7f',
  XDigit: '\\da-fA-F',
  Space: ' \\t-\\r',
  javaLowerCase: '\\p{Lowercase}',
  javaUpperCase: '\\p{Uppercase}',
  javaLetter: '\\p{L}',
  javaDigit: '\\p{Nd}',
  javaLetterOrDigit: '\\p{L}\\p{Nd}',
  javaWhitespace: '\\s',
  InBasicLatin: '\\0-\\x7f',
  InCJKUnifiedIdeographs: '\\u4e00-\\u9fff',
  s: ' \\t-\\r',
  h: '\\t\\p{Zs}',
  v: '\\n-\\r\\x85\\u2028\\u2029',
  d: '\\d',
  w: '\\w',
};
const LINE_END = '\\n\\r\\x85\\u2028\\u2029';
const TEXT_END = '(?=\\r?\\n?$)';
const ANCHORS: Record<string, string> = {
  A: '^',
  z: '$',
  Z: TEXT_END,
  b: '\\b',
  B: '\\B',
  R: `(?:\\r\\n|[${NAMED_CLASSES.v}])`,
};
const CHARACTER =
  /\\(?:x\{(\w+)\}|x(\w\w)|u(\w{4})|0([0-3]?[0-7][0-7]?)|c(.)|([tnrfae])|([^a-zA-Z\d]))|([^\\])/uy;

const escape = (character: string): string =>
  /\w/.test(character) ? character : `\\u{${character.codePointAt(0)!.toString(16)}}`;

/**
 * A `RegExp` that means what `pattern` does in Java. `flags` are Java's inline ones, such as `i` and `s`;
 * with `whole`, all of a text must match. Throws a `SyntaxError` for a malformed pattern.
 */
export function javaRegex(pattern: string, flags = '', whole = false): RegExp {
  const source = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escaped, quoted?: string) =>
    quoted === undefined ? escaped : quoted.replace(/\W/gu, '\\$&'),
  );
  let index = 0;
  let atomicGroups = 0;

  function take(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = index;
    const match = expected.exec(source);
    if (match) index = expected.lastIndex;
    return match;
  }

  function fail(problem: string): never {
    throw new SyntaxError(`The regular expression /${pattern}/ ${problem}`);
  }

  // A lookahead never gives back what it took. Its group is named, and so are Java's, which keeps `\1` right.
  function atomic(body: string): string {
    return `(?:(?=(?<$a${++atomicGroups}>${body}))\\k<$a${atomicGroups}>)`;
  }

  function character(): string {
    const [, long, short, unit, octal, control, named, escaped, plain] =
      take(CHARACTER) ??
      fail(
        index < source.length ? `has an unknown escape, ${source.slice(index, index + 2)}` : 'lacks a "]"',
      );
    if (named) return '\t\n\r\f\x07\x1b'['tnrfae'.indexOf(named)];
    if (control) return String.fromCharCode(control.charCodeAt(0) ^ 64);
    return escaped ?? plain ?? String.fromCodePoint(parseInt(long ?? short ?? unit ?? octal, octal ? 8 : 16));
  }

  function range(first: string, last: string, mode: string): string {
    const span = (from: string, to: string) => (from === to ? escape(from) : `${escape(from)}-${escape(to)}`);
    let body = span(first, last);
    if (!mode.includes('i') || (last > 'z' && !mode.includes('u'))) return body;
    for (const ends of [(first + last).toLowerCase(), (first + last).toUpperCase()]) {
      const distance = ends.charCodeAt(1) - ends.charCodeAt(0);
      if (ends.length === 2 && distance === last.charCodeAt(0) - first.charCodeAt(0))
        body += span(ends[0], ends[1]);
    }
    return body;
  }

  function namedClass(mode: string): string | null {
    const match = take(/\\(?:([dswhv])|p\{([^}]+)\}|p(\w))/iy);
    if (!match) return null;
    let name = match[1]?.toLowerCase() ?? match[2] ?? match[3];
    if (mode.includes('i') && /^(Lower|Upper)$/.test(name)) name = 'Alpha';
    const body = NAMED_CLASSES[name] ?? unicodeClass(name) ?? fail(`has an unknown class, \\p{${name}}`);
    return `[${match[0][1] < 'a' ? '^' : ''}${body}]`;
  }

  function characterClass(mode: string): string {
    const negation = take(/\^/y) ? '^' : '';
    let body = '';
    do {
      const nested = take(/\[/y) ? characterClass(mode) : take(/&&/y) ? ']&&[' : namedClass(mode);
      const first = nested ?? character();
      body += nested ?? range(first, take(/-(?![\][]|\\[dswp])/iy) ? character() : first, mode);
    } while (!take(/]/y));
    return `[${negation}[${body}]]`;
  }

  const groupNames: string[] = [];

  function group(mode: string): string {
    const [, kind = '', name] = take(/\?([>=!]|<[=!]|<(\w+)>)/y) ?? [];
    const captures = !kind || name;
    if (captures) groupNames.push(name ?? `$${groupNames.length + 1}`);
    const opening = captures ? `<${groupNames.at(-1)}>` : kind;
    const body = closed(mode);
    return kind === '>' ? atomic(body) : `(?${opening}${body})`;
  }

  function closed(mode: string): string {
    const body = sequence(mode);
    return take(/\)/y) ? body : fail('lacks a ")"');
  }

  function atom(mode: string): string {
    const multiline = mode.includes('m');
    if (take(/\(/y)) return group(mode);
    if (take(/\[/y)) return characterClass(mode);
    if (take(/\|/y)) return '|';
    if (take(/\./y)) return mode.includes('s') ? '[\\s\\S]' : `[^${LINE_END}]`;
    if (take(/\^/y)) return multiline ? `(?<![^${LINE_END}])` : '^';
    if (take(/\$/y)) return multiline ? `(?![^${LINE_END}])` : TEXT_END;
    if (take(/[*+?{]/y)) fail(`has nothing to repeat before "${source[index - 1]}"`);
    const [, anchor, number, name] = take(/\\(?:([AzZbBR])|([1-9])|k<(\w+)>)/y) ?? [];
    if (anchor) return ANCHORS[anchor];
    if (number ?? name) return `\\k<${name ?? groupNames[Number(number) - 1]}>`;
    const named = namedClass(mode);
    const literal = named ?? character();
    return named ?? `[${range(literal, literal, mode)}]`;
  }

  function sequence(mode: string): string {
    let result = '';
    while (index < source.length && source[index] !== ')') {
      if (mode.includes('x') && take(/\s+|#.*/y)) continue;
      const [switched, on, off = '', end] = take(/\(\?([idmsux]*)(?:-([idmsux]*))?([:)])/y) ?? [];
      const inner = switched ? (mode + on).replace(new RegExp(`[${off}]`, 'g'), '') : mode;
      if (end === ')') {
        mode = inner;
        continue;
      }
      const body = switched ? `(?:${closed(inner)})` : atom(mode);
      const [, count = '', manner = ''] = take(/([*+?]|\{\d+,?\d*\})([?+]?)/y) ?? [];
      result += manner === '+' ? atomic(body + count) : body + count + manner;
    }
    return result;
  }

  const body = sequence(flags);
  if (index < source.length) fail('has a ")" too many');
  try {
    return new RegExp(whole ? `^(?:${body})$` : body, 'v');
  } catch (error) {
    return fail(`is malformed: ${String(error).split(': ').at(-1)}`);
  }
}

/** Java writes `IsLatin`, `InGreek` or `IsLetter` where JavaScript has `sc=Latin` or `Letter`. */
function unicodeClass(name: string): string | undefined {
  const bare = name.replace(/^I[sn](?=[A-Z])/, '').replace(/^(script|block|blk)=/, '');
  return [`\\p{${bare}}`, `\\p{sc=${bare}}`].find((candidate) => {
    try {
      return new RegExp(candidate, 'v');
    } catch {
      return false;
    }
  });
}
