import { limits } from '../diagnostics/limits.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { Snippet, type Anchor } from '../diagnostics/snippet.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { readDirective } from './directive.js';
import { Malformed } from './malformed.js';
import { makeAcceptable, readMarkup, type Markup, type MarkupElement } from './markup.js';
import { endTagAt, isName, matchAt, Mistakes } from './mistakes.js';
import { classify, usualNamespace } from './namespaces.js';
import { References } from './references.js';
import type { Attribute, Directive, Document, Element, Named, Node } from './tree.js';

type Prefixes = ReadonlyMap<string, ReturnType<typeof classify>>;

interface PlacedAttribute {
  readonly name: string;
  readonly value: string;
  readonly start: number;
  readonly valueStart: number;
}

const BUILT_IN_PREFIXES: Prefixes = new Map([
  ['', classify('')],
  ['xml', classify('http://www.w3.org/XML/1998/namespace')],
]);
const CONTROL_CHARACTER = /[^\t\n\u0020-\uffff]/;
const BLANK = /\s*/y;
const SPACE = /[ \t\n]+/y;
const BEFORE_VALUE = /[ \t\n]*=[ \t\n]*["']/y;
const TAG_END = /[ \t\n]*\/?>/y;
const CDATA_START = /<!\[CDATA\[/iy;

/**
 * Follows the library's markup through the file. That gives each piece its position, and shows the mistakes that the
 * library passed over: they are where the file holds something other than the next piece.
 */
class TreeBuilder {
  readonly #text: string;
  readonly #mistakes: Mistakes;
  readonly #references: References;
  readonly #directives: Directive[] = [];
  #offset = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly reporter: Reporter,
  ) {
    const { text, doctypes } = makeAcceptable(file.text);
    this.#text = text;
    this.#mistakes = new Mistakes(file, text, reporter);
    const control = file.text.search(CONTROL_CHARACTER);
    if (control >= 0)
      this.#mistakes.fail(
        control,
        `XML does not allow the control character ${file.text.charCodeAt(control)}. Remove it.`,
      );
    this.#references = new References(file, reporter, file.path.endsWith('.zhtml'));
    for (const [start, end] of doctypes) this.#references.readDoctype(start, end);
  }

  build(): Document {
    let root: Element | undefined;
    for (const piece of readMarkup(this.#text) ?? this.#mistakes.anywhere()) {
      if (piece.kind === 'text') continue;
      this.#take(BLANK);
      if (!this.#isNext(piece)) this.#mistakes.outsideRoot(this.#offset);
      if (piece.kind !== 'element') this.#passOver(piece);
      else if (!root) root = this.#element(piece, BUILT_IN_PREFIXES, 1);
      else this.#mistakes.fail(piece.start, 'A page has one root element. Put <zk>…</zk> around these.');
    }
    this.#take(BLANK);
    if (this.#offset < this.#text.length) this.#mistakes.outsideRoot(this.#offset);
    root ??= this.#mistakes.fail(0, 'The page has no element. The smallest page is <zk/>.');
    return { file: this.file, directives: this.#directives, root };
  }

  #element(markup: MarkupElement, outer: Prefixes, depth: number): Element {
    if (depth > limits.elementDepth) this.#mistakes.tooDeep(markup.start);
    const placed = this.#startTag(markup);
    const prefixes = declaredPrefixes(placed, outer);
    const { name, qualifiedName, namespace, uri, location } = this.#name(
      markup.name,
      markup.start,
      prefixes,
      true,
    );
    const children: Node[] = [];
    const element: Element = {
      kind: 'element',
      name,
      qualifiedName,
      namespace,
      uri,
      location,
      attributes: this.#attributes(placed, prefixes),
      children,
    };
    if (this.#text[this.#offset - 2] === '/') return element;

    const run: Snippet[] = [];
    const endRun = (): void => {
      if (run.length) children.push({ kind: 'text', value: join(run.splice(0)) });
    };
    for (const piece of markup.children) {
      if (!this.#isNext(piece)) this.#mistakes.unclosed(element, this.#offset);
      if (piece.kind === 'element') {
        endRun();
        children.push(this.#element(piece, prefixes, depth + 1));
      } else {
        const text = this.#passOver(piece);
        if (text) run.push(text);
      }
    }
    endRun();
    const endTag = endTagAt(this.#text, this.#offset);
    if (endTag?.[1] !== markup.name) return this.#mistakes.unclosed(element, this.#offset);
    this.#offset += endTag[0].length;
    return element;
  }

  #isNext(piece: Markup): boolean {
    if ('start' in piece) return piece.start === this.#offset;
    if (piece.kind === 'cdata') return matchAt(CDATA_START, this.#text, this.#offset) !== null;
    return this.#text.startsWith(piece.kind === 'comment' ? '<!--' : piece.text, this.#offset);
  }

  /** Moves past a piece, and gives what it adds to the text around it. */
  #passOver(piece: Exclude<Markup, MarkupElement>): Snippet | undefined {
    const start = this.#offset;
    if (piece.kind === 'instruction') {
      this.#offset = piece.end;
      this.#directives.push(readDirective(this.file, piece, this.#references, this.reporter));
    } else if (piece.kind === 'comment') this.#offset += `<!--${piece.text}-->`.length;
    else if (piece.kind === 'cdata') {
      this.#offset += `<![CDATA[${piece.text}]]>`.length;
      return new Snippet(this.file, piece.text, [[0, start + '<![CDATA['.length]]);
    } else {
      this.#offset += piece.text.length;
      return this.#references.read(piece.text, start, 'text');
    }
    return undefined;
  }

  /** Moves past a start tag, and gives its attributes their positions. */
  #startTag(tag: MarkupElement): PlacedAttribute[] {
    const require = (isSound: boolean): void => {
      if (!isSound) this.#mistakes.inMarkup(tag.start);
    };
    require(isName(tag.name) && this.#takeText(`<${tag.name}`));
    const placed = tag.attributes.map(([name, value]) => {
      require(this.#take(SPACE));
      const start = this.#offset;
      require(isName(name) && this.#takeText(name) && this.#take(BEFORE_VALUE));
      const valueStart = this.#offset;
      require(!value.includes('<') && this.#takeText(value) && this.#takeText(this.#text[valueStart - 1]));
      return { name, value, start, valueStart };
    });
    require(this.#take(TAG_END));
    return placed;
  }

  #attributes(placed: readonly PlacedAttribute[], prefixes: Prefixes): Attribute[] {
    const seen = new Set<string>();
    const attributes: Attribute[] = [];
    for (const { name, value: written, start, valueStart } of placed) {
      if (seen.has(name)) this.reporter.report('duplicate-attribute', this.file.at(start), { name });
      seen.add(name);
      if (isDeclaration(name)) continue;
      const value = this.#references.read(written, valueStart, 'attribute');
      attributes.push(Object.assign(this.#name(name, start, prefixes, false), { value }));
    }
    return attributes;
  }

  #name(qualifiedName: string, offset: number, prefixes: Prefixes, isElement: boolean): Named {
    const location = this.file.at(offset);
    const colon = qualifiedName.indexOf(':');
    const prefix = qualifiedName.slice(0, Math.max(0, colon));
    let meaning = (prefix || isElement ? prefixes : BUILT_IN_PREFIXES).get(prefix);
    if (!meaning) {
      meaning = classify(usualNamespace(prefix));
      this.reporter.report('undeclared-prefix', location, { prefix, namespace: meaning.namespace });
    }
    return {
      name: qualifiedName.slice(colon + 1),
      qualifiedName,
      namespace: meaning.namespace,
      uri: meaning.uri,
      location,
    };
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    const isNext = pattern.test(this.#text);
    if (isNext) this.#offset = pattern.lastIndex;
    return isNext;
  }

  #takeText(text: string): boolean {
    const isNext = this.#text.startsWith(text, this.#offset);
    if (isNext) this.#offset += text.length;
    return isNext;
  }
}

function declaredPrefixes(attributes: readonly PlacedAttribute[], outer: Prefixes): Prefixes {
  let prefixes = outer;
  for (const { name, value } of attributes)
    if (isDeclaration(name))
      prefixes = new Map(prefixes).set(name.slice('xmlns:'.length), classify(value.trim()));
  return prefixes;
}

function isDeclaration(name: string): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

function join(pieces: readonly Snippet[]): Snippet {
  if (pieces.length === 1) return pieces[0];
  const anchors: Anchor[] = [];
  let text = '';
  for (const piece of pieces) {
    for (const [index, offset] of piece.anchors) anchors.push([text.length + index, offset]);
    text += piece.text;
  }
  return new Snippet(pieces[0].file, text, anchors);
}

/** The tree of an XML file, or undefined when it is so broken that a reported mistake ended the parsing. */
export function parseXml(file: SourceFile, reporter: Reporter): Document | undefined {
  try {
    return new TreeBuilder(file, reporter).build();
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}
