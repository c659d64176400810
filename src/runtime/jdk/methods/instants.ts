import { method } from '../language/invoke.js';
import { Instant } from '../time/classes.js';

function isDate(target: unknown): target is Date {
  return target instanceof Date;
}

export const toInstant = /* @__PURE__ */ method('toInstant', isDate, (date) => Instant.ofEpochMilli(+date));
