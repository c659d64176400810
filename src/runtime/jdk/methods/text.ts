import { encode } from '../text/encodings.js';
import { IntStream } from '../util/number-streams.js';
import { Stream } from '../util/stream.js';
import { print } from '../language/print.js';
import { order } from '../language/equality.js';
import {
  IllegalArgumentException,
  present,
  StringIndexOutOfBoundsException,
} from '../language/exceptions.js';
import { method } from '../language/invoke.js';
import { everyMatch, regex, replaceMatches } from '../language/regex.js';
import type { Dynamic } from '../language/types.js';
import { format } from '../lang/format.js';

function isText(target: unknown): target is string {
  return typeof target === 'string';
}

function onText<R>(name: string, run: (text: string, ...args: Dynamic[]) => R) {
  return method(name, isText, run);
}

function range(text: string, start: number, end = text.length): string {
  if (start >= 0 && start <= end && end <= text.length) return text.slice(start, end);
  throw new StringIndexOutOfBoundsException(`begin ${start}, end ${end}, length ${text.length}`);
}

function splitText(text: string, pattern: string, limit = 0): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const match of everyMatch(text, pattern)) {
    if (limit > 0 && parts.length === limit - 1) break;
    if (match.index === 0 && match[0] === '') continue;
    parts.push(text.slice(start, match.index));
    start = match.index + match[0].length;
  }
  if (parts.length === 0) return [text];
  parts.push(text.slice(start));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

function trimControls(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start] <= ' ') start++;
  while (start < end && text[end - 1] <= ' ') end--;
  return text.slice(start, end);
}

export const length = /* @__PURE__ */ onText('length', (text) => text.length);
export const charAt = /* @__PURE__ */ onText('charAt', (text, at) => {
  if (at >= 0 && at < text.length) return text[at];
  throw new StringIndexOutOfBoundsException(`String index out of range: ${at}`);
});
export const codePointAt = /* @__PURE__ */ onText('codePointAt', (text, at) =>
  range(text, at).codePointAt(0)!,
);
export const substring = /* @__PURE__ */ onText('substring', range);
export const subSequence = /* @__PURE__ */ onText('subSequence', range);
export const trim = /* @__PURE__ */ onText('trim', trimControls);
export const strip = /* @__PURE__ */ onText('strip', (text) => text.trim());
export const stripLeading = /* @__PURE__ */ onText('stripLeading', (text) => text.trimStart());
export const stripTrailing = /* @__PURE__ */ onText('stripTrailing', (text) => text.trimEnd());
export const isBlank = /* @__PURE__ */ onText('isBlank', (text) => text.trim() === '');
export const intern = /* @__PURE__ */ onText('intern', (text) => text);
export const charValue = /* @__PURE__ */ onText('charValue', (text) => text);
export const toCharArray = /* @__PURE__ */ onText('toCharArray', (text) => text.split(''));
export const split = /* @__PURE__ */ onText('split', splitText);
export const formatted = /* @__PURE__ */ onText('formatted', format);
export const getBytes = /* @__PURE__ */ onText('getBytes', encode);
export const startsWith = /* @__PURE__ */ onText(
  'startsWith',
  (text, part, from) => !(from < 0) && text.startsWith(present(part), from),
);
export const endsWith = /* @__PURE__ */ onText('endsWith', (text, part) => text.endsWith(present(part)));
export const concat = /* @__PURE__ */ onText('concat', (text, part) => text + present(part));
export const repeat = /* @__PURE__ */ onText('repeat', (text, count) => {
  if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
  return text.repeat(count);
});
export const regionMatches = /* @__PURE__ */ onText('regionMatches', (text, ...args) => {
  const [from, other, otherFrom, count] = args.slice(-4);
  const [left, right] = [text.slice(from, from + count), other.slice(otherFrom, otherFrom + count)];
  return left.length === count && (args[0] === true ? equalsIgnoreCase(left, right) : left === right);
});
export const codePoints = /* @__PURE__ */ onText(
  'codePoints',
  (text) => new IntStream(Array.from(text, (one) => one.codePointAt(0)!)),
);
export const codePointCount = /* @__PURE__ */ onText(
  'codePointCount',
  (text, from, to) => [...range(text, from, to)].length,
);
export const equalsIgnoreCase = /* @__PURE__ */ onText(
  'equalsIgnoreCase',
  (text, other) => text.toLowerCase() === other?.toLowerCase(),
);
export const contentEquals = /* @__PURE__ */ onText('contentEquals', (text, other) => text === print(other));
export const compareToIgnoreCase = /* @__PURE__ */ onText('compareToIgnoreCase', (text, other) =>
  order(text.toLowerCase(), other.toLowerCase()),
);
export const matches = /* @__PURE__ */ onText('matches', (text, pattern) =>
  regex(pattern, '', true).test(text),
);
export const replaceFirst = /* @__PURE__ */ onText('replaceFirst', (text, pattern, by) =>
  replaceMatches(text, everyMatch(text, pattern), () => by, 1),
);
export const chars = /* @__PURE__ */ onText(
  'chars',
  (text) => new IntStream(text.split('').map((one) => one.charCodeAt(0))),
);
export const lines = /* @__PURE__ */ onText('lines', (text) =>
  new Stream(text.match(/[^\n\r]*(?:\r\n?|\n)|[^\n\r]+/g) ?? []).map((line) => line.replace(/[\n\r]+/, '')),
);

export const indent = /* @__PURE__ */ onText('indent', (text, count) => {
  const shift = (line: string): string =>
    count < 0 ? line.replace(new RegExp(`^\\s{0,${-count}}`), '') : ' '.repeat(count) + line;
  return Array.from(lines(text).source, (line) => `${shift(line)}\n`).join('');
});
