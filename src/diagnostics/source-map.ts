import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Location, SourceFile } from './source-file.js';

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Fences a mark. XML forbids the character and string literals escape it, so no user's text holds one. */
const FENCE = '\0';

/** Lets code be put together as plain strings: marks in them become a source map at the end. */
export class SourceMarks {
  readonly #locations: Location[] = [];

  /** Text to put before a piece of generated code that stands for `location`. */
  mark(location: Location): string {
    return FENCE + (this.#locations.push(location) - 1) + FENCE;
  }

  /** Takes the marks out of `marked`. */
  finish(marked: string): { code: string; map: SourceMap } {
    const files: SourceFile[] = [];
    const mappings: SourceMapSegment[][] = [[]];
    const pieces = marked.split(FENCE);
    let width = 0;
    // Code and the numbers of marks take turns.
    for (let index = 0; index < pieces.length; index += 2) {
      const code = pieces[index];
      let lineStart = -width;
      for (let end = code.indexOf('\n'); end >= 0; end = code.indexOf('\n', lineStart)) {
        mappings.push([]);
        lineStart = end + 1;
      }
      width = code.length - lineStart;
      if (index + 1 === pieces.length) break;
      const { file, offset } = this.#locations[Number(pieces[index + 1])];
      const { line, column } = file.position(offset);
      if (!files.includes(file)) files.push(file);
      mappings[mappings.length - 1].push([width, files.indexOf(file), line - 1, column - 1]);
      pieces[index + 1] = '';
    }
    const map: SourceMap = {
      version: 3,
      sources: files.map((file) => file.path),
      sourcesContent: files.map((file) => file.text),
      names: [],
      mappings: encode(mappings),
    };
    return { code: pieces.join(''), map };
  }
}

/** Marked code without its marks. */
export function withoutMarks(marked: string): string {
  return marked
    .split(FENCE)
    .filter((_, index) => index % 2 === 0)
    .join('');
}
