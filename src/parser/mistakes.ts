// Names the mistakes that fast-xml-parser passes over, or throws on without a position.
import { limits } from '../diagnostics/limits.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { malformed, Malformed } from './malformed.js';
import type { Named } from './tree.js';

const NAME = '[A-Za-z_\\u00c0-\\ufffd][\\w:.\\u00b7-\\ufffd-]*';
const SPACE = '[ \\t\\n]';
const WHOLE_NAME = new RegExp(`^${NAME}$`);
/** A start tag as far as it is right, and its end if all of it is. */
const SOUND_TAG = new RegExp(
  `<(${NAME})(?:${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^"<]*"|'[^'<]*'))*(${SPACE}*)(/?>)?`,
  'y',
);
const ATTRIBUTE_HEAD = new RegExp(`(${NAME})${SPACE}*(=${SPACE}*)?`, 'y');
const END_TAG = /<\/([^\s<>]*)\s*>/y;
const SECTIONS = [
  { opener: /<!--/y, closer: '-->', title: 'comment' },
  { opener: /<!\[CDATA\[/iy, closer: ']]>', title: 'CDATA section' },
  { opener: /<\?/y, closer: '?>', title: 'directive' },
];
const UNFINISHED = 'This tag is not finished. End it with ">".';

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export const isName = (name: string): boolean => WHOLE_NAME.test(name);

export const endTagAt = (text: string, offset: number): RegExpExecArray | null =>
  matchAt(END_TAG, text, offset);

/** Each method reports what is wrong at a place in a file, and ends the parsing. */
export class Mistakes {
  /** `text` is the file as the library saw it. */
  constructor(
    private readonly file: SourceFile,
    private readonly text: string,
    private readonly reporter: Reporter,
  ) {}

  fail(offset: number, problem: string): never {
    return malformed(this.reporter, this.file.at(offset), problem);
  }

  tooDeep(offset: number): never {
    this.reporter.report('too-deep', this.file.at(offset), {
      what: 'Elements are',
      limit: limits.elementDepth,
    });
    throw new Malformed();
  }

  /** The first mistake of a file that the library could not read. */
  anywhere(): never {
    const { text } = this;
    let depth = 0;
    let last = 0;
    for (let start = text.indexOf('<'); start >= 0;) {
      last = start;
      const end = text[start + 1] === '/' ? start + 1 : this.#endOfSound(start);
      if (text[start + 1] === '/') depth--;
      else if (!/[!?]/.test(text[start + 1]) && text[end - 2] !== '/') depth++;
      if (depth > limits.elementDepth) this.tooDeep(start);
      start = text.indexOf('<', end);
    }
    return this.fail(last, UNFINISHED);
  }

  /** The markup that starts at an offset is not what the library made of it. */
  inMarkup(start: number): never {
    if (this.text[start + 1] !== '/') this.#endOfSound(start);
    return this.fail(start, UNFINISHED);
  }

  /** Something other than the end tag of `open` follows an offset. */
  unclosed(open: Named, offset: number): never {
    const next = this.text.indexOf('<', offset);
    const found = next < 0 ? 'the end of the file' : (endTagAt(this.text, next)?.[0] ?? this.inMarkup(next));
    const { line } = this.file.position(open.location.offset);
    const location = next < 0 ? open.location : this.file.at(next);
    this.reporter.report('unclosed-tag', location, { tag: open.qualifiedName, line, found });
    throw new Malformed();
  }

  outsideRoot(offset: number): never {
    if (this.text.startsWith('</', offset)) this.fail(offset, 'This end tag closes nothing. Remove it.');
    if (this.text[offset] === '<') this.#endOfSound(offset);
    return this.fail(offset, 'Text must be inside the root element.');
  }

  /** Where the section or start tag at `start` ends, unless it has a mistake. */
  #endOfSound(start: number): number {
    const { text } = this;
    for (const { opener, closer, title } of SECTIONS) {
      if (!matchAt(opener, text, start)) continue;
      const close = text.indexOf(closer, opener.lastIndex);
      if (close < 0) this.fail(start, `This ${title} is never closed. End it with ${closer}`);
      return close + closer.length;
    }
    if (matchAt(/<!DOCTYPE/iy, text, start)) this.fail(start, 'This DOCTYPE is never closed. End it with >');
    const [sound, tag, space, closer] =
      matchAt(SOUND_TAG, text, start) ??
      this.fail(start, 'A "<" must start a tag. For a less-than sign, write &lt; or use <![CDATA[ … ]]>.');
    return closer ? start + sound.length : this.#inAttribute(start + sound.length, tag, space !== '');
  }

  #inAttribute(start: number, tag: string, followsSpace: boolean): never {
    const { text } = this;
    const found = start < text.length ? `"${text[start]}"` : 'the end of the file';
    const [head, name, equals] =
      matchAt(ATTRIBUTE_HEAD, text, start) ??
      this.fail(
        start,
        `Expected an attribute, ">" or "/>" in <${tag}>, but found ${found}. If this is no tag, write &lt; for the "<".`,
      );
    if (!followsSpace)
      this.fail(
        start,
        `Put a space before "${name}". For a quote inside a value, write &quot; or use the other kind.`,
      );
    if (!equals) this.fail(start, `The attribute "${name}" needs a value, as in ${name}="true".`);
    const open = start + head.length;
    if (text[open] !== '"' && text[open] !== "'") this.fail(open, `The value of "${name}" needs quotes.`);
    if (!text.includes(text[open], open + 1)) this.fail(open, `The value of "${name}" has no closing quote.`);
    return this.fail(
      text.indexOf('<', open),
      `A "<" is not allowed in the value of "${name}". Write &lt; (in EL, lt), or close the quote.`,
    );
  }
}
