import { XMLParser } from 'fast-xml-parser';
import type { Reporter } from '../diagnostics/reporter.js';
import { limits } from '../diagnostics/limits.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { malformed, Malformed } from './malformed.js';
import { readStartTag } from './start-tag.js';

/** Where an element is. It has no end if it was never closed. */
export interface Outline {
  readonly start: number;
  readonly end: number | undefined;
  readonly children: readonly Outline[];
}

type Parsed = { element?: Parsed[] } & Record<symbol, { startIndex: number; endIndex?: number }>;

const POSITION = XMLParser.getMetaDataSymbol() as symbol;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: true,
  parseTagValue: false,
  processEntities: false,
  maxNestedTags: limits.elementDepth + 1,
  // Names are read from the file, so the library never meets one that it refuses, such as `constructor`.
  transformTagName: (name) => (name.endsWith('/') ? 'element/' : 'element'),
});

function toOutlines(nodes: Parsed[]): Outline[] {
  return nodes
    .filter((node) => node.element && node[POSITION])
    .map((node) => ({
      start: node[POSITION].startIndex,
      end: node[POSITION].endIndex,
      children: toOutlines(node.element!),
    }));
}

/** The library's errors have no position, so the tags are gone through again to find the one at fault. */
function explainFailure(file: SourceFile, blanked: string, reporter: Reporter): never {
  let depth = 0;
  let last = 0;
  for (let start = blanked.indexOf('<'); start >= 0; start = blanked.indexOf('<', start + 1)) {
    last = start;
    if (blanked[start + 1] === '/') depth--;
    else if (!readStartTag(file, start, reporter).isEmpty) depth++;
    if (depth > limits.elementDepth) {
      reporter.report('too-deep', file.at(start), { what: 'Elements are', limit: limits.elementDepth });
      throw new Malformed();
    }
  }
  return malformed(reporter, file.at(last), 'This tag is not finished. End it with ">".');
}

/** How the elements of `blanked`, a file without its comments and the like, nest. */
export function outline(file: SourceFile, blanked: string, reporter: Reporter): Outline[] {
  try {
    return toOutlines(parser.parse(blanked) as Parsed[]);
  } catch {
    return explainFailure(file, blanked, reporter);
  }
}
