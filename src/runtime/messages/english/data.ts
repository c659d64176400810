import { textsOf } from '../messages.js';

export const DATA_TEXTS = {
  pages: 'Pages',
  page: 'Page',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
  items: 'Items',
  selectAll: 'Select all',
  details: 'Details',
  group: 'Group',
  ungroup: 'Ungroup',
  columnMenu: 'Column menu',
  ascending: 'Sort ascending',
  descending: 'Sort descending',
  loading: 'Loading…',
  failed: 'The data could not be loaded.',
  tryAgain: 'Try again',
};

/** Grids, listboxes, trees and paging. */
export const dataText = /* @__PURE__ */ textsOf(DATA_TEXTS);
