import { expect, test } from 'vitest';
import { knownScript, knowScript } from './known-scripts.js';

knowScript(
  ["show('", "')"],
  [true],
  ([text]) =>
    () =>
      text,
);

test.each([
  [String.raw`C:\users\tom`, String.raw`C:\users\tom`],
  [String.raw`\xyz\d+`, String.raw`\xyz\d+`],
  [String.raw`C:\\users\\tom`, String.raw`C:\users\tom`],
  [String.raw`O\'Neil\n\u00e9`, "O'Neil\né"],
])('%s, joined into a string, arrives as %s', (joined, expected) => {
  expect(knownScript(`show('${joined}')`)()).toBe(expected);
});
