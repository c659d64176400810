import { javaEntries } from './java.js';
import { markupEntries } from './markup.js';
import { syntaxEntries } from './syntax.js';

/** Every diagnostic, by code. The reference in the docs is generated from it. */
export const catalogue = { ...syntaxEntries, ...markupEntries, ...javaEntries };

export type Code = keyof typeof catalogue;
