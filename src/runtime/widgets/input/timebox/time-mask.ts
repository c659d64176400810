export const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** For each pattern letter, its step and the span that it goes round in, in milliseconds. */
export const FIELDS: Record<string, [step: number, round: number]> = {
  a: [12 * HOUR, DAY],
  H: [HOUR, DAY],
  k: [HOUR, DAY],
  h: [HOUR, DAY],
  K: [HOUR, DAY],
  m: [60_000, HOUR],
  s: [1000, 60_000],
};

/** A time of day, in milliseconds, and the part of its text that is being typed over. */
export interface Typing {
  time: number;
  part: number;
  /** The first digit of a part that may get a second. */
  digit?: number;
  /** The part before was just filled, so a separator has nothing left to do. */
  hasAdvanced?: boolean;
  /** The last number is filled or was left, so a digit has no place. */
  isFull?: boolean;
  /** The letters so far of a half of the day. */
  word?: string;
}

function withPart(time: number, letter: string, value: number): number {
  const [step, round] = FIELDS[letter];
  return time + (value - Math.floor((time % round) / step)) * step;
}

/** An hour up to 12 stays in its half of the day, where the format has halves. */
function withNumber(time: number, letter: string, value: number): number {
  if (!/[hK]/.test(letter) || value > 12) return withPart(time, letter, letter === 'k' ? value % 24 : value);
  return withPart(time, letter, (value % 12) + (time >= DAY / 2 ? 12 : 0));
}

function typeDigit(typing: Typing, digit: number, letters: string[]): Typing | null {
  const part = letters.findIndex((letter, index) => index >= typing.part && letter !== 'a');
  if (part < 0 || typing.isFull) return null;
  const letter = letters[part];
  const most = FIELDS[letter][1] / FIELDS[letter][0] - (letter === 'k' ? 0 : 1);
  const both = (typing.digit ?? 0) * 10 + digit;
  if (both > most) return null;
  const time = withNumber(typing.time, letter, both);
  if (typing.digit === undefined && both * 10 <= most) return { time, part, digit: both };
  return { ...leavePart({ time, part }, letters), hasAdvanced: true };
}

function leavePart({ time, part }: Typing, letters: string[]): Typing {
  const isFull = letters.slice(part + 1).every((letter) => letter === 'a');
  return { time, part: Math.min(part + 1, letters.length - 1), isFull };
}

function typeLetter(typing: Typing, letter: string, letters: string[], halves: string[]): Typing | null {
  const fitting = (word: string): number[] =>
    [0, 1].filter((half) =>
      [halves[half].replace(/\P{L}/gu, '').toLowerCase(), ['am', 'pm'][half]].some((name) =>
        name.startsWith(word),
      ),
    );
  const word = [(typing.word ?? '') + letter, letter].find((each) => fitting(each).length);
  if (!word || !letters.includes('a')) return null;
  const [half, other] = fitting(word);
  return { ...typing, word, time: other ? typing.time : withPart(typing.time, 'a', half) };
}

/**
 * What typing one character makes of a time whose parts have these pattern letters, or null if it has no place. Digits replace the
 * part and move on when it is full, a separator moves on, and the first letters of one of the `halves` of the day choose that.
 */
export function typeInTime(
  typing: Typing,
  character: string,
  letters: string[],
  halves: string[],
): Typing | null {
  if (/\d/.test(character)) return typeDigit(typing, Number(character), letters);
  if (/\p{L}/u.test(character)) return typeLetter(typing, character.toLowerCase(), letters, halves);
  if (!/[\s:.,/-]/.test(character)) return null;
  return typing.hasAdvanced || typing.word ? { ...typing, hasAdvanced: false } : leavePart(typing, letters);
}
