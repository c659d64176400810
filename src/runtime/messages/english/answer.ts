import { textsOf } from '../messages.js';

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
