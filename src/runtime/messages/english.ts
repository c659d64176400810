import { textsOf } from './messages.js';

export const ANSWER_TEXTS = {
  ok: 'OK',
  cancel: 'Cancel',
  yes: 'Yes',
  no: 'No',
  abort: 'Abort',
  retry: 'Retry',
  ignore: 'Ignore',
};

/** The buttons of a message box. */
export const answerText = /* @__PURE__ */ textsOf(ANSWER_TEXTS);

export const CONTROL_TEXTS = {
  close: 'Close',
  cancel: 'Cancel',
  minimize: 'Minimize',
  maximize: 'Maximize',
  restore: 'Restore',
  collapse: 'Collapse',
  expand: 'Expand',
  more: 'More',
  moreOptions: 'More options',
  scrollBack: 'Scroll back',
  scrollForward: 'Scroll forward',
  resize: 'Resize',
  dialog: 'Dialog',
  tip: 'Tip',
  progress: 'Progress',
  processing: 'Processing…',
};

/** Title bars, tabs, toolbars and notices. */
export const controlText = /* @__PURE__ */ textsOf(CONTROL_TEXTS);

export const DRAG_TEXTS = {
  moveHint: 'Arrow keys move the window',
  dragHint: 'Alt+Enter starts dragging',
  dropOn: 'Enter drops on {0} ({1} of {2})',
};

/** What a screen reader says of things that can be dragged. */
export const dragText = /* @__PURE__ */ textsOf(DRAG_TEXTS);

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

export const UPLOAD_TEXTS = {
  upload: 'Upload',
  choose: 'Choose…',
  chooseFile: 'Choose the file to upload.',
  chooseFiles: 'Choose the files to upload.',
  uploading: 'Uploading {0}',
  wrongType: '"{0}" is not of an accepted type ({1}).',
  tooLarge: '"{0}" is too large: {1} KB, where the limit is {2} KB.',
  serverRefused: '"{0}" was not uploaded: the server answered {1}.',
  serverUnreachable: '"{0}" was not uploaded: the server could not be reached.',
};

/** Choosing and posting files. */
export const uploadText = /* @__PURE__ */ textsOf(UPLOAD_TEXTS);
