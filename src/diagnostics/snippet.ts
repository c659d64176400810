import type { Location, SourceFile } from './source-file.js';

/** From `index` in a snippet's text onwards, characters follow the file from `offset`. */
export type Anchor = readonly [index: number, offset: number];

/** Text taken from a file, with references decoded, that still knows where each character came from. */
export class Snippet {
  constructor(
    readonly file: SourceFile,
    readonly text: string,
    readonly anchors: readonly Anchor[] = [[0, 0]],
  ) {}

  /** The place of the character at `index`. */
  at(index = 0): Location {
    let low = 0;
    let high = this.anchors.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.anchors[middle][0] <= index) low = middle;
      else high = middle - 1;
    }
    const [start, offset] = this.anchors[low];
    return this.file.at(offset + index - start);
  }

  slice(start: number, end = this.text.length): Snippet {
    const anchors: Anchor[] = [[0, this.at(start).offset]];
    for (const [index, offset] of this.anchors) {
      if (index > start && index < end) anchors.push([index - start, offset]);
    }
    return new Snippet(this.file, this.text.slice(start, end), anchors);
  }

  trim(): Snippet {
    const start = this.text.length - this.text.trimStart().length;
    return this.slice(start, Math.max(start, this.text.trimEnd().length));
  }

  concat(next: Snippet): Snippet {
    const moved = next.anchors.map(([index, offset]): Anchor => [index + this.text.length, offset]);
    return new Snippet(this.file, this.text + next.text, [...this.anchors, ...moved]);
  }
}
