import type { INPUT_TEXTS } from './english/input.js';
import { execution } from '../core/execution.js';
import { waitFor } from '../core/loading.js';
import { languageTag } from '../format/locale.js';
import type { ANSWER_TEXTS } from './english/answer.js';
import type { CONTROL_TEXTS } from './english/control.js';
import type { DATA_TEXTS } from './english/data.js';
import type { DRAG_TEXTS } from './english/drag.js';
import type { UPLOAD_TEXTS } from './english/upload.js';

type English = typeof INPUT_TEXTS &
  typeof ANSWER_TEXTS &
  typeof CONTROL_TEXTS &
  typeof DATA_TEXTS &
  typeof DRAG_TEXTS &
  typeof UPLOAD_TEXTS;

/** The built-in texts. `{0}`, `{1}` and `{2}` stand for values. */
export type Messages = Record<keyof English, string>;

const replacements: Record<string, Partial<Messages>> = {};
const translations: Record<string, Messages | undefined> = {};
const requests: Record<string, Promise<void> | undefined> = {};

/** Replaces built-in texts, for a language such as `de` or `pt-BR`, or for all. */
export function setMessages(messages: Partial<Messages>, language = ''): void {
  replacements[language] = { ...replacements[language], ...messages };
}

async function fetchLanguage(tag: string): Promise<void> {
  try {
    translations[tag] = await (await import('./translations.js')).translationFor(tag);
  } catch (error) {
    // English will do.
    console.warn(error);
    translations[tag] = undefined;
  }
}

/** Fetches the user's language, unless that is English or is here already. */
export function loadLanguage(): Promise<void> | undefined {
  const tag = languageTag();
  if (tag in translations || tag.startsWith('en')) return undefined;
  if (!requests[tag]) waitFor(execution.page, (requests[tag] = fetchLanguage(tag)));
  return requests[tag];
}

/** Runs `write` now and, if the user's language is still on its way, again when it has come. */
export function inLanguage(write: () => unknown): void {
  write();
  void loadLanguage()?.then(write);
}

/** Gives the texts of one family of widgets, so that a page carries the English of only those that it has. */
export function textsOf<Key extends keyof Messages>(
  english: Record<Key, string>,
): (key: Key, ...values: unknown[]) => string {
  return (key, ...values) => {
    const tag = languageTag();
    const tables = [replacements[tag], replacements[tag.split('-')[0]], replacements[''], translations[tag]];
    const text = tables.find((table) => table?.[key] !== undefined)?.[key] ?? english[key];
    return text.replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)]));
  };
}

/** Gives an element its name for screen readers, in the user's language. */
export function named<Target extends Element>(element: Target, name: () => string): Target {
  inLanguage(() => (element.ariaLabel = name()));
  return element;
}
