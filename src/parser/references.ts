import { decodeHTMLStrict } from 'entities/decode';
import type { Reporter } from '../diagnostics/reporter.js';
import { limits } from '../diagnostics/limits.js';
import { Snippet, type Anchor } from '../diagnostics/snippet.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { Malformed } from './malformed.js';

const REFERENCE = /&(?:#(\d+);|#x([\da-fA-F]+);|([\w:.-]+);)?/g;
const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const ENTITY = /<!ENTITY\s+(?:%\s+)?([\w:.-]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const DEEPEST_ENTITY = 40;

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

/** Decodes the character and entity references of one file. */
export class References {
  readonly #entities = new Map<string, string>();
  #expanded = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly reporter: Reporter,
    private knowsHtml: boolean,
  ) {}

  /** Takes in the entities that a DOCTYPE declares. Its external subset is never read. */
  readDoctype(start: number, end: number): void {
    this.knowsHtml = true;
    for (const match of this.file.text.slice(start, end).matchAll(ENTITY)) {
      const [, name, double, single] = match;
      const value = double ?? single;
      if (value === undefined)
        this.reporter.report('external-entity', this.file.at(start + match.index), { name });
      if (!this.#entities.has(name)) this.#entities.set(name, value ?? '');
    }
  }

  /** Decodes the text that is written from `start` on. In an attribute, line ends and tabs are spaces. */
  read(written: string, start: number, place: 'text' | 'attribute' | 'directive'): Snippet {
    const raw = place === 'attribute' ? written.replace(/[\n\t]/g, ' ') : written;
    const anchors: Anchor[] = [[0, start]];
    if (!raw.includes('&')) return new Snippet(this.file, raw, anchors);
    let shift = 0;
    const text = raw.replace(
      REFERENCE,
      (whole: string, decimal?: string, hex?: string, name?: string, index = 0) => {
        // XML leaves a directive's text alone, so a bare ampersand in a URL is fine there.
        if (place === 'directive' && whole === '&') return whole;
        const decoded = this.#decode(whole, decimal, hex, name, start + index, 0);
        shift += decoded.length - whole.length;
        anchors.push([index + whole.length + shift, start + index + whole.length]);
        return decoded;
      },
    );
    return new Snippet(this.file, text, anchors);
  }

  #decode(whole: string, decimal = '', hex = '', name = '', offset: number, depth: number): string {
    const refuse = (problem: string): string => {
      this.reporter.report('bad-reference', this.file.at(offset), { problem });
      return whole;
    };
    if (decimal || hex) {
      const code = decimal ? Number(decimal) : parseInt(hex, 16);
      return isXmlCharacter(code)
        ? String.fromCodePoint(code)
        : refuse(`${whole} is not a character that XML allows.`);
    }
    if (!name) return refuse('A bare "&" is not allowed in XML. Write &amp; in its place.');
    const known = PREDEFINED.get(name) ?? this.#expand(name, offset, depth);
    if (known !== undefined) return known;
    const html = decodeHTMLStrict(whole);
    if (html === whole) return refuse(`Unknown entity ${whole} For an ampersand, write &amp; in its place.`);
    return this.knowsHtml
      ? html
      : refuse(`XML does not know ${whole} Write &#${html.codePointAt(0)}; in its place.`);
  }

  #expand(name: string, offset: number, depth: number): string | undefined {
    const value = this.#entities.get(name);
    if (value === undefined) return undefined;
    this.#expanded += value.length + 1;
    if (this.#expanded > limits.entityText || depth > DEEPEST_ENTITY) {
      this.reporter.report('entity-expansion', this.file.at(offset), { limit: limits.entityText });
      throw new Malformed();
    }
    if (value.includes('<')) {
      const problem = `The entity &${name}; holds markup, but only text is supported. Use a template or an include.`;
      this.reporter.report('bad-reference', this.file.at(offset), { problem });
    }
    return value.replace(REFERENCE, (whole: string, decimal?: string, hex?: string, inner?: string) =>
      this.#decode(whole, decimal, hex, inner, offset, depth + 1),
    );
  }
}
