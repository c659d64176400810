import type { Comparator } from './comparator.js';
import type { ListModel } from './list-model.js';

/** The data behind a biglistbox: a list of rows that also has columns and rows of headers. */
export interface MatrixModel<
  Row = unknown,
  Head = unknown,
  Cell = unknown,
  Header = unknown,
> extends ListModel<Row> {
  getColumnSize(): number;
  /** The number of header rows. */
  getHeadSize(): number;
  getHeadAt(index: number): Head;
  getCellAt(row: Row, column: number): Cell;
  getHeaderAt(head: Head, column: number): Header;
}

/** Gives the comparator of rows for a column of a biglistbox. */
export type MatrixComparatorProvider<Row = never> =
  | ((column: number) => Comparator<Row>)
  | { getColumnComparator(column: number): Comparator<Row> };
