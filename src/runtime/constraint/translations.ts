import { de } from './languages/de.js';
import { fr } from './languages/fr.js';
import { es } from './languages/es.js';
import { it } from './languages/it.js';
import { pt } from './languages/pt.js';
import { ru } from './languages/ru.js';
import { ja } from './languages/ja.js';
import { ko } from './languages/ko.js';
import { zhHans } from './languages/zh-hans.js';
import { zhHant } from './languages/zh-hant.js';
import type { InputMessages } from './messages.js';

const LANGUAGES: Record<string, InputMessages> = { de, fr, es, it, pt, ru, ja, ko, zhHans, zhHant };

export function translationFor(tag: string): InputMessages | undefined {
  const { language, script } = new Intl.Locale(tag).maximize();
  return LANGUAGES[language + script] ?? LANGUAGES[language];
}
