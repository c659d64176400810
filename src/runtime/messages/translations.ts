import type { Messages } from './messages.js';

const LANGUAGES: Record<string, (() => Promise<{ messages: Messages }>) | undefined> = {
  de: () => import('./languages/de.js'),
  es: () => import('./languages/es.js'),
  fr: () => import('./languages/fr.js'),
  it: () => import('./languages/it.js'),
  ja: () => import('./languages/ja.js'),
  ko: () => import('./languages/ko.js'),
  pt: () => import('./languages/pt.js'),
  ru: () => import('./languages/ru.js'),
  zhHans: () => import('./languages/zh-hans.js'),
  zhHant: () => import('./languages/zh-hant.js'),
};

export async function translationFor(tag: string): Promise<Messages | undefined> {
  const { language, script } = new Intl.Locale(tag).maximize();
  return (await (LANGUAGES[language + script] ?? LANGUAGES[language])?.())?.messages;
}
