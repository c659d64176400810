import { textsOf } from '../messages.js';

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
