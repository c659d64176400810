import { method } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { ByteArrayInputStream } from '../io/streams.js';
import { StringReader } from '../io/readers.js';

/* The content of an uploaded file, as Java reads it. */

function isMedia(target: Dynamic, name: string): target is Dynamic {
  return typeof target?.inMemory === 'function' && !(name in target);
}

export const getStreamData = /* @__PURE__ */ method(
  'getStreamData',
  isMedia,
  (media) => new ByteArrayInputStream(media.byteData),
);
export const getReaderData = /* @__PURE__ */ method(
  'getReaderData',
  isMedia,
  (media) => new StringReader(media.stringData),
);
