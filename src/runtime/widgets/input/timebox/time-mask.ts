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

/**
 * What typing one character makes of a time whose parts have these pattern letters. Digits replace the part and move
 * on when it is full, a separator moves on, and the first letter of one of the `halves` of the day chooses that.
 */
export function typeInTime(typing: Typing, character: string, letters: string[], halves: string[]): Typing {
  const { time, digit, hasAdvanced } = typing;
  const next = (from: number): number => Math.min(from + 1, letters.length - 1);
  if (/\d/.test(character)) {
    const part = letters.findIndex((letter, index) => index >= typing.part && letter !== 'a');
    if (part < 0) return typing;
    const letter = letters[part];
    const most = FIELDS[letter][1] / FIELDS[letter][0] - (letter === 'k' ? 0 : 1);
    const both = (digit ?? 0) * 10 + Number(character);
    if (both > most) return typing;
    const changed = withNumber(time, letter, both);
    if (digit === undefined && both * 10 <= most) return { time: changed, part, digit: both };
    return { time: changed, part: next(part), hasAdvanced: true };
  }
  if (!/\p{L}/u.test(character)) return { time, part: hasAdvanced ? typing.part : next(typing.part) };
  const starts = halves.map((half) => half.toLowerCase().startsWith(character.toLowerCase()));
  const half = starts[0] === starts[1] ? 'ap'.indexOf(character.toLowerCase()) : starts.indexOf(true);
  return half < 0 || !letters.includes('a') ? typing : { ...typing, time: withPart(time, 'a', half) };
}
