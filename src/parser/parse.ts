import type { Reporter } from '../diagnostics/reporter.js';
import { limits } from '../diagnostics/limits.js';
import { Snippet, type Anchor } from '../diagnostics/snippet.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { readDirective } from './directive.js';
import { malformed, Malformed } from './malformed.js';
import { classify, usualNamespace } from './namespaces.js';
import { outline, type Outline } from './outline.js';
import { References } from './references.js';
import { findSections, type Section } from './sections.js';
import { readStartTag, type StartTag } from './start-tag.js';
import type { Attribute, Directive, Document, Element, Named, Node } from './tree.js';

type Prefixes = ReadonlyMap<string, ReturnType<typeof classify>>;

const BUILT_IN_PREFIXES: Prefixes = new Map([
  ['', classify('')],
  ['xml', classify('http://www.w3.org/XML/1998/namespace')],
]);
const CONTROL_CHARACTER = /[^\t\n\u0020-\uffff]/;
const END_TAG = /<\/([^\s<>]*)\s*>/y;

/** Joins the outline of a file with its tags, text and directives, and checks what the outline takes on trust. */
class TreeBuilder {
  readonly #references: References;
  readonly #sections: readonly Section[];
  readonly #blanked: string;
  #nextSection = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly reporter: Reporter,
  ) {
    const control = file.text.search(CONTROL_CHARACTER);
    if (control >= 0)
      this.#fail(
        control,
        `XML does not allow the control character ${file.text.charCodeAt(control)}. Remove it.`,
      );
    ({ sections: this.#sections, blanked: this.#blanked } = findSections(file, reporter));
    this.#references = new References(file, reporter, file.path.endsWith('.zhtml'));
  }

  build(): Document {
    const { file } = this;
    const directives: Directive[] = [];
    for (const section of this.#sections) {
      if (section.kind === 'doctype') this.#references.readDoctype(section.start, section.end);
      if (section.kind === 'directive')
        directives.push(readDirective(file, section, this.#references, this.reporter));
    }
    const [first, second] = outline(file, this.#blanked, this.reporter);
    this.#requireBlank(0, first?.start ?? file.text.length);
    if (!first) this.#fail(0, 'The page has no element. The smallest page is <zk/>.');
    const { element, end } = this.#element(first, BUILT_IN_PREFIXES, 1);
    this.#requireBlank(end, second?.start ?? file.text.length);
    if (second) this.#fail(second.start, 'A page has one root element. Put <zk>…</zk> around these.');
    return { file, directives, root: element };
  }

  #element(node: Outline, outer: Prefixes, depth: number): { element: Element; end: number } {
    if (depth > limits.elementDepth) {
      this.reporter.report('too-deep', this.file.at(node.start), {
        what: 'Elements are',
        limit: limits.elementDepth,
      });
      throw new Malformed();
    }
    const tag = readStartTag(this.file, node.start, this.reporter);
    const prefixes = this.#declaredPrefixes(tag, outer);
    const children: Node[] = [];
    const named = this.#name(tag.name, node.start, prefixes, true);
    const element: Element = {
      kind: 'element',
      ...named,
      attributes: this.#attributes(tag, prefixes),
      children,
    };
    if (tag.isEmpty) return { element, end: tag.end };

    let index = tag.end;
    for (const child of node.children) {
      const stop = this.#text(index, children);
      if (stop !== child.start) this.#failAtTag(stop, element);
      const built = this.#element(child, prefixes, depth + 1);
      children.push(built.element);
      index = built.end;
    }
    const stop = this.#text(index, children);
    END_TAG.lastIndex = stop;
    if (END_TAG.exec(this.#blanked)?.[1] !== tag.name) this.#failAtTag(stop, element);
    return { element, end: END_TAG.lastIndex };
  }

  #declaredPrefixes(tag: StartTag, outer: Prefixes): Prefixes {
    let prefixes = outer;
    for (const { name, valueStart, valueEnd } of tag.attributes) {
      if (!isDeclaration(name)) continue;
      prefixes = new Map(prefixes).set(
        name.slice('xmlns:'.length),
        classify(this.file.text.slice(valueStart, valueEnd).trim()),
      );
    }
    return prefixes;
  }

  #attributes(tag: StartTag, prefixes: Prefixes): Attribute[] {
    const seen = new Set<string>();
    const attributes: Attribute[] = [];
    for (const { name, start, valueStart, valueEnd } of tag.attributes) {
      if (seen.has(name)) this.reporter.report('duplicate-attribute', this.file.at(start), { name });
      seen.add(name);
      if (isDeclaration(name)) continue;
      const value = this.#references.read(valueStart, valueEnd, 'attribute');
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

  /** Adds the text from `start` up to the next tag to `nodes`, and gives that tag's offset. */
  #text(start: number, nodes: Node[]): number {
    const found = this.#blanked.indexOf('<', start);
    const stop = found < 0 ? this.#blanked.length : found;
    const pieces: Snippet[] = [];
    let index = start;
    for (; this.#sections[this.#nextSection]?.start < stop; this.#nextSection++) {
      const section = this.#sections[this.#nextSection];
      if (section.start < start) continue;
      if (section.start > index) pieces.push(this.#references.read(index, section.start, 'text'));
      if (section.kind === 'cdata') {
        const inside = section.start + '<![CDATA['.length;
        pieces.push(new Snippet(this.file, this.file.text.slice(inside, section.end - 3), [[0, inside]]));
      }
      index = section.end;
    }
    if (stop > index) pieces.push(this.#references.read(index, stop, 'text'));
    if (pieces.length) nodes.push({ kind: 'text', value: join(pieces) });
    return stop;
  }

  #requireBlank(start: number, end: number): void {
    const index = this.#blanked.slice(start, end).search(/\S/);
    if (index < 0) return;
    const offset = start + index;
    if (this.#blanked.startsWith('</', offset)) this.#fail(offset, 'This end tag closes nothing. Remove it.');
    if (this.#blanked[offset] === '<') readStartTag(this.file, offset, this.reporter);
    this.#fail(offset, 'Text must be inside the root element.');
  }

  #failAtTag(offset: number, open: Element): never {
    END_TAG.lastIndex = offset;
    const endTag = END_TAG.exec(this.#blanked)?.[0];
    const isAtEnd = offset >= this.#blanked.length;
    if (!endTag && !isAtEnd) {
      if (this.#blanked[offset + 1] !== '/') readStartTag(this.file, offset, this.reporter);
      this.#fail(offset, 'This tag is not finished. End it with ">".');
    }
    const { line } = this.file.position(open.location.offset);
    const values = { tag: open.qualifiedName, line, found: endTag ?? 'the end of the file' };
    this.reporter.report('unclosed-tag', isAtEnd ? open.location : this.file.at(offset), values);
    throw new Malformed();
  }

  #fail(offset: number, problem: string): never {
    return malformed(this.reporter, this.file.at(offset), problem);
  }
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
