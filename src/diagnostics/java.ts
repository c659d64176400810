import type { Entry } from './entry.js';

/** Mistakes in zscript and classes written in Java. */
export const javaEntries = {
  'java-syntax': {
    severity: 'error',
    message: 'This is not valid Java: {problem}.',
    help: 'Scripts are Java unless the block or the page names another language. For TypeScript, write `<zscript language="typescript">`.',
  },
} as const satisfies Record<string, Entry>;
