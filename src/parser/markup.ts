// Reads XML with fast-xml-parser, and steps around the well-formed input that it refuses.
import { XMLParser } from 'fast-xml-parser';
import { limits } from '../diagnostics/limits.js';

/** A piece of a file as it is written, with references not yet decoded. */
export type Markup =
  | { readonly kind: 'text' | 'cdata' | 'comment'; readonly text: string }
  | { readonly kind: 'instruction'; readonly name: string; readonly start: number; readonly end: number }
  | MarkupElement;

export interface MarkupElement {
  readonly kind: 'element';
  readonly name: string;
  readonly start: number;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly children: readonly Markup[];
}

export type Range = readonly [start: number, end: number];

/** A node of the library's ordered tree. Its one name holds its text or its children. */
type LibraryNode = Record<string, string | LibraryNode[]> &
  Record<symbol, { startIndex: number; endIndex: number }> & { ':@'?: Record<string, string> };

const POSITION = XMLParser.getMetaDataSymbol() as symbol;
const ESCAPE = '#';

/** The library refuses or renames a tag such as `constructor`, since it uses names as keys. */
const isReserved = (name: string): boolean => name in Object.prototype || name === 'prototype';

let attributeCount = 0;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  cdataPropName: '#cdata',
  commentPropName: '#comment',
  trimValues: false,
  parseTagValue: false,
  // References are decoded afterwards, where each can keep its position.
  processEntities: false,
  jPath: false,
  maxNestedTags: limits.elementDepth + 1,
  transformTagName: (name) => (isReserved(name) ? ESCAPE + name : name),
  // With a number in each key, an attribute that is given twice is there twice.
  transformAttributeName: (name) => `${attributeCount++} ${name}`,
});

function toMarkup(node: LibraryNode): Markup {
  const [key] = Object.keys(node);
  const content = node[key];
  if (typeof content === 'string') return { kind: 'text', text: content };
  if (key === '#cdata' || key === '#comment')
    return { kind: key === '#cdata' ? 'cdata' : 'comment', text: content[0]['#text'] as string };
  const { startIndex: start, endIndex: end } = node[POSITION];
  if (key.startsWith('?')) return { kind: 'instruction', name: key.slice(1), start, end };
  return {
    kind: 'element',
    name: key.startsWith(ESCAPE) ? key.slice(1) : key,
    start,
    attributes: Object.entries(node[':@'] ?? {}).map(([name, value]) => [
      name.slice(name.indexOf(' ') + 1),
      value,
    ]),
    children: content.map(toMarkup),
  };
}

const QUOTED = `"[^"]*"|'[^']*'`;
const DOCTYPE = `<!DOCTYPE(?:[^"'[>]|${QUOTED}|\\[(?:[^"'\\]<]+(?=["'\\]<])|${QUOTED}|<!--(?:(?!-->)[^])*-->|<(?!!--))*\\])*>`;
/** Comments and CDATA are matched so that what they hold is passed over. What is never closed takes the rest. */
const SECTION = new RegExp(
  `<!--[^]*?(?:-->|$)|<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)|(<\\?[^]*?(?:\\?>|$))|(${DOCTYPE})|<!DOCTYPE[^]*`,
  'gi',
);

/**
 * The library takes a lone quote in an instruction for the start of a value, and throws on much that a DOCTYPE may
 * declare. So such a quote becomes a space, and a DOCTYPE a comment. No offset changes.
 */
export function makeAcceptable(source: string): { text: string; doctypes: Range[] } {
  const doctypes: Range[] = [];
  const text = source.replace(SECTION, (whole, instruction?: string, doctype?: string, start = 0) => {
    if (instruction) return whole.replace(/"[^"]*"|'[^']*'|(["'])/g, (quoted, lone) => (lone ? ' ' : quoted));
    if (!doctype) return whole;
    doctypes.push([start, start + whole.length]);
    return `${'<!--'.padEnd(whole.length - '-->'.length)}-->`;
  });
  return { text, doctypes };
}

/** The markup at the top of a file, or undefined if the library gives up. It passes over many mistakes. */
export function readMarkup(text: string): Markup[] | undefined {
  attributeCount = 0;
  try {
    return (parser.parse(text) as LibraryNode[]).map(toMarkup);
  } catch {
    return undefined;
  }
}
