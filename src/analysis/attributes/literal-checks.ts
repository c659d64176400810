import { inputLiteralChecks } from './input-literals.js';

/** What is wrong with a literal, and at which of its characters. */
export interface Problem {
  readonly expected: string;
  readonly index?: number;
  readonly suggestion?: string | undefined;
}

/** Checks of literals that have a syntax of their own, by attribute name. */
export const literalChecks = new Map<string, (text: string, tag: string) => Problem | undefined>([
  ...inputLiteralChecks,
  ['hflex', checkFlex],
  ['vflex', checkFlex],
]);

function checkFlex(text: string): Problem | undefined {
  return /^\s*(?:true|false|min|max|[\d.]*)\s*$/.test(text)
    ? undefined
    : { expected: 'it must be a number, true, false or min' };
}
