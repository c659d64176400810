import { javaRegex } from './java-regex.js';

/** One condition of a constraint, with the page's own message if it has one. */
export type Rule = { message?: string } & (
  | { kind: 'empty' | 'positive' | 'negative' | 'zero' | 'future' | 'past' | 'today' | 'strict' }
  | { kind: 'pattern'; pattern: RegExp }
  /** Both ends are included. Days are written `yyyyMMdd`, and times `HHmmss`. */
  | { kind: 'number' | 'day' | 'time'; min?: string; max?: string }
);

export interface ParsedConstraint {
  rules: Rule[];
  /** Where the error box goes, such as `end_before`. */
  position?: string;
}

/** A mistake in a constraint, at an index of its text. */
export interface ConstraintProblem {
  message: string;
  index: number;
}

const POSITION =
  '(?:before|after)_(?:start|center|end|pointer)|(?:start|end)_(?:before|center|after)|' +
  '(?:top|middle|bottom)_(?:left|center|right)|overlap(?:_end|_before|_after)?|at_pointer';
const REGEX = /^\/((?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\/])*)(?:\/([a-z]*)|$)/s;
// A comma in a message belongs to the message, unless another rule follows it.
const NEXT_RULE =
  /[,;]\s*(?=$|\/|no (?:empty|positive|negative|zero|future|past|today)\b|(?:strict|server|[a-z]+_[a-z]+|overlap)\s*(?:$|[,;:])|(?:between|before|after|min|max)\s+-?\d)/i;

/** Reads text such as `no empty: Required, /\d+/`. Throws a `SyntaxError` that is a `ConstraintProblem`. */
export function parseConstraint(text: string): ParsedConstraint {
  const parsed: ParsedConstraint = { rules: [] };
  let rest = text;
  while ((rest = rest.replace(/^[\s,;]+/, ''))) {
    const [written, pattern, flags = ''] = REGEX.exec(rest) ?? /^[^,;:]*/.exec(rest)!;
    const words = written.trim().toLowerCase().replace(/\s+/g, ' ');
    try {
      if (/[^gimsu]/.test(flags))
        throw new Error(`"${flags}" are not flags of a regular expression: use i, m, s or u`);
      if (pattern !== undefined)
        parsed.rules.push({ kind: 'pattern', pattern: javaRegex(pattern, flags, true) });
      else if (new RegExp(`^(?:${POSITION})$`).test(words)) parsed.position = words;
      else if (words && words !== 'server') parsed.rules.push(parseRule(words));
    } catch (error) {
      throw Object.assign(new SyntaxError((error as Error).message), { index: text.length - rest.length });
    }
    rest = rest.slice(written.length).trimStart();
    if (rest[0] !== ':') continue;
    const braced = /^:\s*\{(.*?)\}\s*(?=$|[,;])/s.exec(rest);
    const message = braced?.[0] ?? rest.split(NEXT_RULE)[0];
    const rule = parsed.rules.at(-1);
    if (rule) rule.message = (braced?.[1] ?? message.slice(1)).trim();
    rest = rest.slice(message.length);
  }
  return parsed;
}

function parseRule(words: string): Rule {
  const simple = /^(?:no (empty|positive|negative|zero|future|past|today)|(strict))$/.exec(words);
  if (simple) return { kind: (simple[1] ?? simple[2]) as 'empty' };
  if (/^((min|max) ?-?\d*\.?\d+ ?){1,2}$/.test(words)) {
    const [min, max] = [/min ?([-\d.]+)/, /max ?([-\d.]+)/].map((bound) => bound.exec(words)?.[1]);
    if (Number(min) > Number(max)) throw new Error(`No number satisfies "${words}"`);
    return { kind: 'number', min, max };
  }
  const [, word, first, second] = /^(between|before|after) ?(\S+)(?: and (\S+))?$/.exec(words) ?? [];
  if (!word || (word === 'between') === !second) {
    throw new Error(
      `"${words}" is not a constraint. Some are: no empty, min 1 max 9, after 20240131, /[a-z]+/`,
    );
  }
  const kind = first.length > 6 ? 'day' : 'time';
  const [min, max] = [first, second ?? first].map((bound) => checkedBound(bound, kind)).sort();
  return { kind, min: word === 'before' ? undefined : min, max: word === 'after' ? undefined : max };
}

function checkedBound(written: string, kind: 'day' | 'time'): string {
  const bound = written.length === 4 ? `${written}00` : written;
  if (boundOf(boundToWallClock(bound), kind) === bound) return bound;
  throw new Error(`"${written}" is neither a day written yyyyMMdd nor a time written HHmmss`);
}

/** A date whose UTC fields are the day or time of a rule's `min` or `max`. */
export function boundToWallClock(bound: string): Date {
  return new Date(
    bound
      .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
      .replace(/^(\d\d)(\d\d)(\d\d)$/, '1970-01-01T$1:$2:$3Z'),
  );
}

/** The reverse of `boundToWallClock`. */
export function boundOf(wall: Date, kind: 'day' | 'time'): string {
  const digits = (wall.toJSON() ?? '').replace(/\D/g, '');
  return kind === 'day' ? digits.slice(0, 8) : digits.slice(8, 14);
}

/** The first mistake in a constraint, or null if it has none. */
export function findConstraintProblem(text: string): ConstraintProblem | null {
  try {
    parseConstraint(text);
    return null;
  } catch (error) {
    const { message, index } = error as ConstraintProblem;
    return { message, index };
  }
}
