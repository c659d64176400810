import { decode } from '@jridgewell/sourcemap-codec';
import type { SourceMap } from '../../diagnostics/source-map.js';

/** A place in generated code and the place in the page that it stands for. Lines and columns count from 0. */
export interface Link {
  readonly line: number;
  readonly column: number;
  readonly file: string;
  readonly sourceLine: number;
  readonly sourceColumn: number;
}

/** In the order of the generated code. */
export function linksOf(map: SourceMap): Link[] {
  return decode(map.mappings).flatMap((segments, line) =>
    segments.map(([column, source = 0, sourceLine = 0, sourceColumn = 0]) => ({
      line,
      column,
      file: map.sources[source],
      sourceLine,
      sourceColumn,
    })),
  );
}

/** The last link at or before a place in the generated code. */
export function linkAt(links: readonly Link[], line: number, column: number): Link | undefined {
  return links.findLast((link) => link.line < line || (link.line === line && link.column <= column));
}
