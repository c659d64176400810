import { javaRegex } from '../../constraint/java-regex.js';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  PatternSyntaxException,
  present,
} from './exceptions.js';

/** `\G` is where the last match ended, which a browser can only be told as a distance from the start. */
function anchored(pattern: string, lastEnd: number): string {
  return pattern.replace(/\\Q.*?(?:\\E|$)|\\./gs, (part) =>
    part === '\\G' ? `(?<=\\A(?s:.){${lastEnd}})` : part,
  );
}

const compiled = /* @__PURE__ */ new Map<string, RegExp>();

/** A Java regular expression that searches from its `lastIndex`. `flags` are Java's inline ones. */
export function regex(pattern: string, flags = '', whole = false, lastEnd = 0): RegExp {
  const source = anchored(present(pattern), lastEnd).replaceAll(
    '\\p{InCombiningDiacriticalMarks}',
    '[\\u0300-\\u036f]',
  );
  const key = `${flags} ${whole} ${source}`;
  if (compiled.size > 200) compiled.clear();
  try {
    if (!compiled.has(key)) {
      const once = javaRegex(source, flags, whole);
      compiled.set(key, new RegExp(once, `${once.flags}gd`));
    }
  } catch (error) {
    throw new PatternSyntaxException((error as Error).message);
  }
  return Object.assign(compiled.get(key)!, { lastIndex: 0 });
}

/** The first match at or after `from`. */
export function nextMatch(
  text: string,
  pattern: string,
  flags: string,
  from: number,
  lastEnd = from,
): RegExpExecArray | null {
  return Object.assign(regex(pattern, flags, false, lastEnd), { lastIndex: from }).exec(text);
}

export function* everyMatch(text: string, pattern: string, flags = ''): Generator<RegExpExecArray> {
  for (let match = nextMatch(text, pattern, flags, 0); match;) {
    yield match;
    const end: number = match.index + match[0].length;
    const step = match[0] ? 0 : (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
    match = nextMatch(text, pattern, flags, end + step, end);
  }
}

/** The groups that the pattern's author wrote, without those that stand for atomic ones. */
export function groupsOf(match: RegExpExecArray): [name: string, text: string | undefined][] {
  return [['', match[0]], ...Object.entries(match.groups ?? {}).filter(([name]) => !name.startsWith('$a'))];
}

export function groupOf(
  match: RegExpExecArray,
  which: number | string,
): [name: string, text: string | undefined] {
  const groups = groupsOf(match);
  const found = typeof which === 'number' ? groups[which] : groups.find(([name]) => name === which);
  if (found) return found;
  if (typeof which === 'number') throw new IndexOutOfBoundsException(`No group ${which}`);
  throw new IllegalArgumentException(`No group with name {${which}}`);
}

/** A Java replacement text, with `$1`, `${name}` and backslash escapes, for one match. */
export function replacement(match: RegExpExecArray, text: string): string {
  return present(text).replace(
    /\\([^])|\$\{(\w+)\}|\$(\d*)/g,
    (_, escaped?: string, name?: string, digits = '') => {
      if (escaped) return escaped;
      if (name) return groupOf(match, name)[1] ?? '';
      if (!digits) throw new IllegalArgumentException('Illegal group reference');
      const length = Number(digits.slice(0, 2)) < groupsOf(match).length ? 2 : 1;
      return (groupOf(match, Number(digits.slice(0, length)))[1] ?? '') + digits.slice(length);
    },
  );
}

export function replaceMatches(
  text: string,
  matches: Iterable<RegExpExecArray>,
  by: (match: RegExpExecArray) => string,
  limit = Infinity,
): string {
  let [result, end] = ['', 0];
  for (const match of matches) {
    result += text.slice(end, match.index) + replacement(match, by(match));
    end = match.index + match[0].length;
    if (--limit === 0) break;
  }
  return result + text.slice(end);
}
