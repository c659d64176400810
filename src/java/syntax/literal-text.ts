import type { Node } from './node.js';

const ESCAPES: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' };

function unescape(text: string): string {
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{0,2}|[4-7][0-7]?)|([^]))/g,
    (_, hex, octal, letter) =>
      letter
        ? (ESCAPES[letter] ?? letter)
        : String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8)),
  );
}

function textBlock(source: string): string {
  const lines = source.slice(source.indexOf('\n') + 1, -3).split('\n');
  const counted = lines.filter((line, at) => line.trim() !== '' || at === lines.length - 1);
  const margin = Math.min(...counted.map((line) => line.length - line.trimStart().length));
  return lines.map((line) => line.slice(margin).trimEnd()).join('\n');
}

/** The text that a string literal, a text block or a character literal stands for. */
export function literalText({ text }: Node): string {
  return unescape(text.startsWith('"""') ? textBlock(text) : text.slice(1, -1));
}
