/* Commons Lang's `StringUtils`. Each function takes null for text, and most then give null. */
export * from './strings/basics.js';
export * from './strings/changes.js';
export * from './strings/parts.js';
export * from './strings/tests.js';
