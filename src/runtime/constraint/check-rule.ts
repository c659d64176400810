import type { Component } from '../core/component.js';
import { languageTag } from '../format/locale.js';
import { inputMessage } from '../messages/english/input.js';
import { boundOf, boundToWallClock, type Rule } from './parse-constraint.js';

/** What a rule may need to know of the input that it checks. */
export interface Checked extends Component {
  /** A date whose UTC fields are what the input's time zone shows. */
  wallClockOf?(date: Date): Date;
  /** Whether the text is the label of one of the input's options. */
  offers?(text: string): boolean;
}

const SIGNS = { positive: 1, future: 1, negative: -1, past: -1, zero: 0, today: 0 };

export function localWallClock(date: Date): Date {
  return new Date(+date - date.getTimezoneOffset() * 60_000);
}

/** The built-in message if the value breaks the rule. Only `no empty` minds a missing value. */
export function checkRule(rule: Rule, value: unknown, input: Checked | null): string | false {
  const { kind } = rule;
  if (kind === 'empty') return !String(value ?? '').trim() && inputMessage(kind);
  if (value == null) return false;
  if (kind === 'pattern') return typeof value === 'string' && !rule.pattern.test(value) && inputMessage(kind);
  if (kind === 'strict')
    return value !== '' && input?.offers?.(String(value)) === false && inputMessage(kind);

  const isDate = value instanceof Date;
  const toNumber = (item: unknown): number =>
    item instanceof Date
      ? Number(boundOf(input?.wallClockOf?.(item) ?? localWallClock(item), kind === 'time' ? kind : 'day'))
      : Number(item === '' ? NaN : item);
  const number = toNumber(value);
  if (kind !== 'number' && kind !== 'day' && kind !== 'time') {
    return Math.sign(number - (isDate ? toNumber(new Date()) : 0)) === SIGNS[kind] && inputMessage(kind);
  }
  if (isDate === (kind === 'number') || !(number < Number(rule.min) || number > Number(rule.max)))
    return false;
  const style = kind === 'day' ? 'dateStyle' : 'timeStyle';
  const [min, max] = [rule.min, rule.max].map((bound) =>
    bound && isDate
      ? boundToWallClock(bound).toLocaleString(languageTag(), { [style]: 'medium', timeZone: 'UTC' })
      : bound,
  );
  if (min && max) return inputMessage('between', min, max);
  return min ? inputMessage(isDate ? 'after' : 'min', min) : inputMessage(isDate ? 'before' : 'max', max);
}
