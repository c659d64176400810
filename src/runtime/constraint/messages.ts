import { languageTag } from '../format/locale.js';

const ENGLISH = {
  empty: 'Fill in this field',
  positive: 'Enter zero or less',
  negative: 'Enter zero or more',
  zero: 'Enter a number other than zero',
  future: 'The date cannot be in the future',
  past: 'The date cannot be in the past',
  today: 'The date cannot be today',
  strict: 'Choose one of the options',
  pattern: 'This is not in the expected form',
  between: 'Enter a value from {0} to {1}',
  min: 'Enter {0} or more',
  max: 'Enter {0} or less',
  after: 'Enter {0} or later',
  before: 'Enter {0} or earlier',
  maxlength: 'Enter at most {0} characters',
  integer: 'Enter a whole number',
  number: 'Enter a number',
  date: 'Enter a date like {0}',
  time: 'Enter a time like {0}',
  close: 'Close',
  open: 'Open',
  options: 'Options',
  increase: 'Increase',
  decrease: 'Decrease',
  previous: 'Previous',
  next: 'Next',
  todayLink: 'Today',
  timeLabel: 'Time',
  timeZone: 'Time zone',
  search: 'Type to search',
  noResults: 'Nothing found',
  remove: 'Remove {0}',
  from: 'From',
  to: 'To',
  rating: 'Rating',
  color: 'Color',
};

/** The built-in texts of inputs. `{0}` and `{1}` stand for values. */
export type InputMessages = Record<keyof typeof ENGLISH, string>;

const replacements: Record<string, Partial<InputMessages>> = {};
let translate: ((tag: string) => InputMessages | undefined) | undefined;

/** Replaces built-in texts, for a language such as `de` or `pt-BR`, or for all. */
export function setInputMessages(messages: Partial<InputMessages>, language = ''): void {
  replacements[language] = { ...replacements[language], ...messages };
}

/** Fetches the translations if the page needs them and lacks them. English pages never do. */
export function loadTranslations(): Promise<void> | undefined {
  if (translate || languageTag().startsWith('en')) return undefined;
  return import('./translations.js').then((module) => void (translate = module.translationFor));
}

export function inputMessage(key: keyof InputMessages, ...values: unknown[]): string {
  const tag = languageTag();
  const tables = [replacements[tag], replacements[tag.split('-')[0]], replacements[''], translate?.(tag)];
  const text = tables.find((table) => table?.[key] !== undefined)?.[key] ?? ENGLISH[key];
  return text.replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)]));
}
