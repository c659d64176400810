import type { Location } from '../diagnostics/source-file.js';

/** A text as far as the source tells it: its literal pieces, with null for each piece that is computed. */
export type TextParts = readonly (string | null)[];

/** A string expression, with its constants followed. */
export interface Text {
  readonly parts: TextParts;
  readonly location: Location;
  /** The method that it is passed to, or the property that it is assigned to. */
  readonly givenTo?: string | undefined;
}

export interface Argument {
  readonly location: Location;
  /** The texts that it may be. Null has none. */
  texts(): TextParts[];
  /** The same with a gap for each variable that is joined in, whatever that is known to hold. */
  outlines?(): TextParts[];
  /** Set where it is a parameter of the function around it, which its callers decide. */
  parameter(): { readonly method: string; readonly index: number } | undefined;
}

/** A call, a creation (which is named after its class) or an assignment to a property. */
export interface Use {
  readonly name: string;
  /** The last name before the dot, such as `Library`. */
  readonly receiver: string | undefined;
  readonly location: Location;
  readonly args: readonly Argument[];
}

/** What a piece of code names, read from its syntax tree. It has the same form for Java and TypeScript. */
export interface Mentions {
  /** Every name in it: of variables, classes and members. */
  readonly names: ReadonlySet<string>;
  readonly texts: readonly Text[];
  readonly uses: readonly Use[];
}

/** What a value may be when the source says nothing about it. */
export const ANY_TEXT: TextParts[] = [[null]];

const MOST_ALTERNATIVES = 64;
const MOST_PARTS = 400;

function joined(head: TextParts, tail: TextParts): TextParts {
  const parts = [...head];
  for (const part of tail.filter((each) => each !== '')) {
    const last = parts.at(-1);
    if (typeof last === 'string' && part !== null) parts[parts.length - 1] = last + part;
    else if (last !== null || part !== null) parts.push(part);
  }
  return parts.length > MOST_PARTS ? [null] : parts;
}

/** The texts that result from joining pieces, each of which has alternatives. */
export function concatenations(pieces: readonly (readonly TextParts[])[]): TextParts[] {
  return pieces.reduce<TextParts[]>(
    (heads, given) => {
      const tails = given.length && heads.length * given.length <= MOST_ALTERNATIVES ? given : ANY_TEXT;
      return heads.flatMap((head) => tails.map((tail) => joined(head, tail)));
    },
    [[]],
  );
}

/** The text itself, if none of it is computed. */
export function literalOf(parts: TextParts): string | undefined {
  return parts.includes(null) ? undefined : parts.join('');
}

/** A pattern for the whole texts that fit the parts. */
export function patternOf(parts: TextParts): string {
  return parts.map((part) => part?.replace(/[.*+?^${}()|[\]\\]/g, '\\$&') ?? '.*').join('');
}
