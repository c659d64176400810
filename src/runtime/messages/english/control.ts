import { textsOf } from '../messages.js';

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
  notLoaded: 'This could not be loaded',
  menu: 'Menu',
};

/** Title bars, tabs, toolbars and notices. */
export const controlText = /* @__PURE__ */ textsOf(CONTROL_TEXTS);
