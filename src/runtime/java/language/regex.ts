import { IllegalArgumentException } from './exceptions.js';

const POSIX: Record<string, string> = {
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  Upper: 'A-Z',
  Lower: 'a-z',
  Space: '\\s',
  Blank: ' \\t',
  XDigit: '0-9a-fA-F',
  ASCII: '\\x00-\\x7f',
  Punct: '!-\\/:-@\\[-`\\{-~',
};

const ANCHORS: Record<string, string> = {
  A: '(?<![^])',
  z: '(?![^])',
  Z: '(?=\\n?(?![^]))',
  R: '(?:\\r\\n|[\\n\\r])',
  h: '[ \\t\\xa0]',
};

function literal(text: string): string {
  return text.replace(
    /[^\w\u0080-\uffff]/g,
    (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** A Java regular expression as the browser's. Syntax that only Java has fails rather than matching wrongly. */
export function toRegExp(pattern: string, flags = '', whole = false): RegExp {
  const [prefix = '', inline = ''] = /^\(\?([imsu]+)\)/.exec(pattern) ?? [];
  let inClass = false;
  const translate = (token: string, quoted?: string, property?: string): string => {
    if (quoted !== undefined) return literal(quoted);
    if (property && property in POSIX) {
      return inClass ? POSIX[property] : `[${token[1] === 'P' ? '^' : ''}${POSIX[property]}]`;
    }
    if (property) return `\\${token[1]}{${property.replace(/^Is/, '')}}`;
    if (token[0] === '\\') return ANCHORS[token[1]] ?? (/\w/.test(token[1]) ? token : literal(token[1]));
    if (inClass && token !== ']')
      throw new IllegalArgumentException(`Nested character classes in ${pattern}`);
    if (token !== '&&') inClass = token === '[';
    return token;
  };
  const source = pattern
    .slice(prefix.length)
    .replace(/\\Q([^]*?)(?:\\E|$)|\\[pP]\{(\w+)\}|\\[^]|[[\]]|&&/g, translate);
  const all = new Set(flags + inline + (/\\p\{/i.test(source) ? 'u' : ''));
  return new RegExp(whole ? `(?<![^])(?:${source})(?![^])` : source, [...all].join(''));
}

/** A Java replacement text, with `$1` and backslash escapes, as the browser's. */
export function toReplacement(text: string): string {
  return text.replace(/\\([^])|\$0|\$\{(\w+)\}/g, (_, escaped?: string, group?: string) => {
    if (group) return `$<${group}>`;
    return escaped === '$' ? '$$' : (escaped ?? '$&');
  });
}
