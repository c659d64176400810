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
    const mappings: SourceMapSegment[][] = [];
    const lines = marked.split('\n').map((line) => {
      const segments: SourceMapSegment[] = [];
      const pieces = line.split(FENCE);
      let text = pieces[0];
      for (let index = 1; index < pieces.length; index += 2) {
        const { file, offset } = this.#locations[Number(pieces[index])];
        const position = file.position(offset);
        if (!files.includes(file)) files.push(file);
        segments.push([text.length, files.indexOf(file), position.line - 1, position.column - 1]);
        text += pieces[index + 1];
      }
      mappings.push(segments);
      return text;
    });
    const map: SourceMap = {
      version: 3,
      sources: files.map((file) => file.path),
      sourcesContent: files.map((file) => file.text),
      names: [],
      mappings: encode(mappings),
    };
    return { code: lines.join('\n'), map };
  }
}

/** Marked code without its marks. */
export function withoutMarks(marked: string): string {
  return marked
    .split(FENCE)
    .filter((_, index) => index % 2 === 0)
    .join('');
}
