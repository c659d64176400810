import type { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { malformed } from './malformed.js';

/** An attribute as offsets into the file. */
export interface RawAttribute {
  readonly name: string;
  readonly start: number;
  readonly valueStart: number;
  readonly valueEnd: number;
}

export interface StartTag {
  readonly name: string;
  readonly attributes: readonly RawAttribute[];
  readonly isEmpty: boolean;
  readonly end: number;
}

const NAME = /[A-Za-z_\u00c0-\ufffd][\w:.\u00b7-\ufffd-]*/y;
const SPACE = /[ \t\n]*/y;

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Reads the tag that opens at `start`. fast-xml-parser gives no positions within a tag, and is lenient there. */
export function readStartTag(file: SourceFile, start: number, reporter: Reporter): StartTag {
  const { text } = file;
  const fail = (offset: number, problem: string): never => malformed(reporter, file.at(offset), problem);
  let index = endOf(NAME, text, start + 1);
  const name = text.slice(start + 1, index);
  if (!name) fail(start, 'A "<" must start a tag. For a less-than sign, write &lt; or use <![CDATA[ … ]]>.');

  const attributes: RawAttribute[] = [];
  for (;;) {
    const next = endOf(SPACE, text, index);
    if (text[next] === '>') return { name, attributes, isEmpty: false, end: next + 1 };
    if (text.startsWith('/>', next)) return { name, attributes, isEmpty: true, end: next + 2 };
    const nameEnd = endOf(NAME, text, next);
    if (nameEnd === next) {
      const found = next < text.length ? `"${text[next]}"` : 'the end of the file';
      fail(
        next,
        `Expected an attribute, ">" or "/>" in <${name}>, but found ${found}. If this is no tag, write &lt; for the "<".`,
      );
    }
    const attribute = text.slice(next, nameEnd);
    if (next === index)
      fail(
        next,
        `Put a space before "${attribute}". For a quote inside a value, write &quot; or use the other kind.`,
      );
    const equals = endOf(SPACE, text, nameEnd);
    if (text[equals] !== '=')
      fail(next, `The attribute "${attribute}" needs a value, as in ${attribute}="true".`);
    const open = endOf(SPACE, text, equals + 1);
    if (text[open] !== '"' && text[open] !== "'") fail(open, `The value of "${attribute}" needs quotes.`);
    const close = text.indexOf(text[open], open + 1);
    if (close < 0) fail(open, `The value of "${attribute}" has no closing quote.`);
    const less = text.slice(open, close).indexOf('<');
    if (less >= 0)
      fail(
        open + less,
        `A "<" is not allowed in the value of "${attribute}". Write &lt; (in EL, lt), or close the quote.`,
      );
    attributes.push({ name: attribute, start: next, valueStart: open + 1, valueEnd: close });
    index = close + 1;
  }
}
