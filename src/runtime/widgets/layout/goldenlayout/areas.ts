/** A rectangle of a layout: one area, or parts that lie side by side or one above another. */
export type Region = { readonly span: number } & (
  | { readonly area: string }
  | { readonly isRow: boolean; readonly parts: readonly Region[] }
);

type Matrix = readonly (readonly string[])[];

const transpose = (matrix: Matrix): Matrix => matrix[0].map((_, column) => matrix.map((row) => row[column]));

/** Cuts a matrix at every horizontal line that crosses no area. */
function bands(matrix: Matrix): Matrix[] {
  const found: (readonly string[])[][] = [];
  matrix.forEach((row, index) => {
    if (!index || row.every((area, column) => area !== matrix[index - 1][column])) found.push([]);
    found.at(-1)!.push(row);
  });
  return found;
}

function divide(matrix: Matrix, preferRow: boolean, span: number): Region {
  if (new Set(matrix.flat()).size === 1) return { area: matrix[0][0], span };
  for (const isRow of [preferRow, !preferRow]) {
    const cut = bands(isRow ? transpose(matrix) : matrix);
    if (cut.length > 1)
      return {
        isRow,
        span,
        parts: cut.map((band) => divide(isRow ? transpose(band) : band, !isRow, band.length)),
      };
  }
  throw new Error('The areas cannot be divided into rows and columns.');
}

/** Reads a picture of a layout: a line for each row, and a name for each cell. */
export function parseAreas(areas: string, preferRow: boolean): Region {
  const matrix = areas
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(/\s+/));
  if (matrix.some((row) => row.length !== matrix[0].length))
    throw new Error('Each row of the areas needs the same number of names.');
  return divide(matrix, preferRow, 1);
}
