import { javaEntries } from './java.js';

/** Every diagnostic, by code. The reference in the docs is generated from it. */
export const catalogue = { ...javaEntries };

export type Code = keyof typeof catalogue;
